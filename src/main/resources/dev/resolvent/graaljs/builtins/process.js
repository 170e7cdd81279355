// `process`, as a global and as node:process. It tells nothing about the real process: the
// environment is the builder's, and the working directory is "/".
const { writeErr, writeOut } = require("output");

const nextTick = (...args) => require("ticks").nextTick(...args);

let versions;

/**
 * Packages written for Node.js parse its version as they load, and others take a version to mean
 * that they can require its modules. So there is one exactly when @jspm/core has those modules.
 */
function getVersions() {
  versions ??= host.hasPolyfills() ? { node: "20.0.0" } : {};
  return versions;
}

function outputStream(fd, writeText) {
  let decoder;
  return {
    fd,
    isTTY: false,
    write(chunk, ...rest) {
      if (typeof chunk === "string") writeText(chunk);
      else writeText((decoder ??= new TextDecoder()).decode(chunk, { stream: true }));
      if (typeof rest.at(-1) === "function") nextTick(rest.at(-1));
      return true;
    },
  };
}

function hrtime([seconds, nanoseconds] = [0, 0]) {
  const elapsed = Math.round(host.now() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}
hrtime.bigint = () => BigInt(Math.round(host.now() * 1e6));

function emitWarning(warning, options) {
  const name = (typeof options === "string" ? options : options?.type) ?? "Warning";
  const error = warning instanceof Error ? warning : Object.assign(new Error(warning), { name });
  nextTick(() => process.emit("warning", error) || console.error(`${error}`));
}

/** The listeners by event. The only event that the adapter emits is "warning". */
const registered = new Map();
const entriesOf = (event) => registered.get(event) ?? [];

function setEntries(event, entries) {
  registered.set(event, entries);
  return process;
}

const on = (event, listener) => setEntries(event, [...entriesOf(event), { listener }]);
const once = (event, listener) => setEntries(event, [...entriesOf(event), { listener, isOnce: true }]);

function off(event, listener) {
  const last = entriesOf(event).findLast((entry) => entry.listener === listener);
  return setEntries(event, entriesOf(event).filter((entry) => entry !== last));
}

function emit(event, ...args) {
  const entries = entriesOf(event);
  setEntries(event, entries.filter((entry) => !entry.isOnce));
  for (const { listener } of entries) listener.apply(process, args);
  return entries.length > 0;
}

const process = {
  env: JSON.parse(host.environment()),
  argv: [],
  execArgv: [],
  platform: "jvm",
  get version() {
    return getVersions().node ? `v${getVersions().node}` : "";
  },
  get versions() {
    return getVersions();
  },
  stdout: writeOut && outputStream(1, writeOut),
  stderr: writeErr && outputStream(2, writeErr),
  cwd: () => "/",
  emitWarning,
  hrtime,
  nextTick,
  // Scripts create no real files, so no permission is masked.
  umask: () => 0,
  uptime: () => host.now() / 1000,
  addListener: on,
  emit,
  listenerCount: (event) => entriesOf(event).length,
  listeners: (event) => entriesOf(event).map((entry) => entry.listener),
  off,
  on,
  once,
  removeListener: off,
};

module.exports = process;
