// Web streams. The classes are those of the npm package web-streams-polyfill, if the project has it.
const { error, requireFrom } = require("commonjs");

const POLYFILL = "web-streams-polyfill";
const found = {};
let isInstalled;

function hasPolyfill() {
  try {
    return Boolean(requireFrom(null).resolve(POLYFILL));
  } catch (failure) {
    if (failure?.code === "MODULE_NOT_FOUND") return false;
    throw failure;
  }
}

/** Returns undefined if the project has no streams. */
function findStreamClass(name) {
  isInstalled ??= hasPolyfill();
  if (!isInstalled) return undefined;
  found[name] ??= requireFrom(null)(POLYFILL)[name] ?? require("globals/converting-streams")[name];
  return found[name];
}

/** The class, or else a stand-in that says what to install when it is used. */
function streamClass(name) {
  return findStreamClass(name) ?? function () {
    throw error("MODULE_NOT_FOUND", `${name} is missing. ${require("globals").adviceFor(name)}`);
  };
}

/** A stream of a copy of the bytes, since a byte stream takes away the buffer that it is given. */
function streamOf(bytes) {
  return new (streamClass("ReadableStream"))({
    type: "bytes",
    pull(controller) {
      if (bytes.length > 0) controller.enqueue(bytes.slice());
      controller.close();
      controller.byobRequest?.respond(0);
    },
  });
}

module.exports = { findStreamClass, streamClass, streamOf };
