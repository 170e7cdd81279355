// node:console. It is the global console of GraalJS, with the class Console added.
const { requireFrom } = require("commonjs");

/** A console that writes to streams. It formats its arguments with the module "util". */
class Console {
  constructor(first, second) {
    const { stdout, stderr = stdout } = typeof first?.write === "function" ? { stdout: first, stderr: second } : first;
    if (typeof stdout?.write !== "function") throw new TypeError("A Console needs a stream to write to");
    const { format } = requireFrom(null)("node:util");
    const writer = (stream) => (...values) => void stream.write(`${format(...values)}\n`);
    this.log = this.info = this.debug = writer(stdout);
    this.error = this.warn = writer(stderr);
  }
}

// The engine's methods are not enumerable, and only enumerable ones become named exports.
for (const name of Object.getOwnPropertyNames(console)) {
  Reflect.defineProperty(console, name, { enumerable: true });
}
console.Console ??= Console;

module.exports = console;
