// Defines the globals. Each starts as a getter that loads its script, and then becomes an ordinary
// property. Assigning to it first replaces it without loading anything.
const { defineProperty } = Object;

const NAMES_BY_SCRIPT = {
  "ticks": ["queueMicrotask"],
  "globals/abort": ["AbortController", "AbortSignal"],
  "globals/base64": ["atob", "btoa"],
  "globals/blob": ["Blob", "File"],
  "globals/crypto": ["crypto"],
  "globals/dom-exception": ["DOMException"],
  "globals/events": ["CustomEvent", "Event", "EventTarget"],
  "globals/form-data": ["FormData"],
  "globals/headers": ["Headers"],
  "globals/message-channel": ["MessageChannel", "MessageEvent", "MessagePort"],
  "globals/navigator": ["navigator"],
  "globals/performance": ["performance"],
  "globals/request": ["Request"],
  "globals/response": ["Response"],
  "globals/structured-clone": ["structuredClone"],
  "globals/timers": [
    "clearImmediate", "clearInterval", "clearTimeout", "setImmediate", "setInterval", "setTimeout",
  ],
  "globals/url": ["URL"],
  "globals/url-search-params": ["URLSearchParams"],
};

/** These exist if the project has web-streams-polyfill. LazyPolyfills.java lists the main ones, for packs. */
const STREAM_CLASSES = [
  "ByteLengthQueuingStrategy", "CompressionStream", "CountQueuingStrategy", "DecompressionStream",
  "ReadableByteStreamController", "ReadableStream", "ReadableStreamBYOBReader", "ReadableStreamBYOBRequest",
  "ReadableStreamDefaultController", "ReadableStreamDefaultReader", "TextDecoderStream", "TextEncoderStream",
  "TransformStream", "TransformStreamDefaultController", "WritableStream", "WritableStreamDefaultController",
  "WritableStreamDefaultWriter",
];

const ofPlatform = new Set(["global", "process", "self"]);
const isOfPlatform = (name) => ofPlatform.has(name);

/** What a user can do about a global that is missing, or null. */
function adviceFor(name) {
  if (globalThis[name] !== undefined) return null;
  if (name === "WebAssembly") return host.whyNoWebAssembly();
  if (name === "fetch") return "Scripts have no network, so fetch in Java and pass the result in.";
  if (STREAM_CLASSES.includes(name)) return 'Run "npm install web-streams-polyfill" in the project to get web streams.';
  return null;
}

/** Defines a global unless the engine has it. If `make` gives undefined, the global is removed. */
function defineLazily(name, make) {
  if (name in globalThis) return;
  ofPlatform.add(name);
  let isBeingMade = false;
  let value;
  // Scripts copy these accessors to other objects, and freeze the global object. Neither may break.
  const settle = (target, value) => Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
  const isPending = () => Object.getOwnPropertyDescriptor(globalThis, name)?.get === get;
  function get() {
    // A polyfill may look for the very global that is being made from it.
    if (isBeingMade) return undefined;
    isBeingMade = true;
    try {
      value ??= make();
    } finally {
      isBeingMade = false;
    }
    if (isPending() && value === undefined) Reflect.deleteProperty(globalThis, name);
    else if (isPending()) settle(globalThis, value);
    return value;
  }
  function set(value) {
    settle(this ?? globalThis, value);
  }
  defineProperty(globalThis, name, { get, set, configurable: true });
}

/**
 * Before Java 20, these make GraalJS throw a NoSuchMethodError, which no script can catch. Packages
 * that look for them bring their own if they are absent.
 */
function removeFloat16() {
  delete globalThis.Float16Array;
  delete Math.f16round;
  delete DataView.prototype.getFloat16;
  delete DataView.prototype.setFloat16;
}

function extendTextDecoder() {
  const EngineDecoder = globalThis.TextDecoder;
  if (!EngineDecoder) return;
  delete globalThis.TextDecoder;
  defineLazily("TextDecoder", () => require("globals/text-decoder").withWindows1252(EngineDecoder));
}

function install(hasPlatform) {
  if (host.javaVersion() < 20) removeFloat16();
  require("output");
  globalThis.global = globalThis;
  if ("captureStackTrace" in Error) {
    Error.prepareStackTrace = (error, frames) => require("stack-traces").format(error, frames);
  }
  if (!hasPlatform) {
    globalThis.process = { env: JSON.parse(host.environment()) };
    return;
  }
  globalThis.self = globalThis;
  extendTextDecoder();
  const fromAsync = (...args) => require("globals/from-async").fromAsync(...args);
  if (!Array.fromAsync) defineProperty(Array, "fromAsync", { value: fromAsync, writable: true, configurable: true });
  defineLazily("process", () => require("builtins/process"));
  defineLazily("Buffer", () => require("globals/buffer").findBuffer());
  for (const name of STREAM_CLASSES) defineLazily(name, () => require("globals/streams").findStreamClass(name));
  if (host.isJdkTooOldForWebAssembly()) defineLazily("WebAssembly", () => require("globals/web-assembly").WebAssembly);
  for (const [script, names] of Object.entries(NAMES_BY_SCRIPT)) {
    for (const name of names) defineLazily(name, () => require(script)[name]);
  }
}

module.exports = { STREAM_CLASSES, adviceFor, install, isOfPlatform };
