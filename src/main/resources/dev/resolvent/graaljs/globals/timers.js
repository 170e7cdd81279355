// Node's timers. Schedule.java keeps the time, and EventLoop.java runs the callbacks.
const { capture, runTicks } = require("ticks");

const LONGEST_DELAY = 2 ** 31 - 1;

/** The pending timers that a script has turned into numbers, which it may clear them by. */
const byNumber = new Map();
let lastNumber = 0;
let clear;

class Timer {
  #task;
  #delay;
  #repeats;
  #id = 0;
  #number = 0;
  #hasRef = true;
  #isCleared = false;

  constructor(callback, args, delay, repeats) {
    this.#task = capture(callback, args, this);
    this.#delay = delay;
    this.#repeats = repeats;
    this.#schedule();
  }

  static {
    clear = (handle, Type) => {
      const timer = typeof handle === "object" ? handle : byNumber.get(Number(handle));
      if (!(timer instanceof Type)) return;
      timer.#isCleared = true;
      byNumber.delete(timer.#number);
      host.cancel(timer.#id);
    };
  }

  #schedule() {
    if (this.#number) byNumber.set(this.#number, this);
    this.#id = host.schedule(() => this.#fire(), this.#delay, this.#repeats || !this.#hasRef);
  }

  #fire() {
    const id = this.#id;
    try {
      this.#task();
    } finally {
      const wasClearedOrRefreshed = this.#isCleared || this.#id !== id;
      if (!wasClearedOrRefreshed && this.#repeats) this.#id = host.repeat(() => this.#fire(), this.#delay);
      else if (!wasClearedOrRefreshed) byNumber.delete(this.#number);
    }
    runTicks();
  }

  #setRef(hasRef) {
    this.#hasRef = hasRef;
    host.setBackground(this.#id, this.#repeats || !hasRef);
    return this;
  }

  ref() {
    return this.#setRef(true);
  }

  unref() {
    return this.#setRef(false);
  }

  hasRef() {
    return this.#hasRef;
  }

  refresh() {
    host.cancel(this.#id);
    if (!this.#isCleared) this.#schedule();
    return this;
  }

  close() {
    clear(this, Timer);
    return this;
  }

  [Symbol.toPrimitive]() {
    this.#number ||= ++lastNumber;
    if (!this.#isCleared) byNumber.set(this.#number, this);
    return this.#number;
  }
}

class Timeout extends Timer {}
class Immediate extends Timer {}

function toDelay(value) {
  const delay = value * 1;
  return delay >= 1 && delay <= LONGEST_DELAY ? Math.trunc(delay) : 1;
}

const setTimeout = (callback, delay, ...args) => new Timeout(callback, args, toDelay(delay), false);
const setInterval = (callback, delay, ...args) => new Timeout(callback, args, toDelay(delay), true);
const setImmediate = (callback, ...args) => new Immediate(callback, args, 0, false);
const clearTimeout = (handle) => clear(handle, Timeout);
const clearInterval = (handle) => clear(handle, Timeout);
const clearImmediate = (handle) => clear(handle, Immediate);

module.exports = { clearImmediate, clearInterval, clearTimeout, setImmediate, setInterval, setTimeout };

// The util.promisify of Node.js looks for this symbol.
for (const name of ["setImmediate", "setTimeout"]) {
  Object.defineProperty(module.exports[name], Symbol.for("nodejs.util.promisify.custom"), {
    get: () => require("builtins/timers-promises")[name],
  });
}
