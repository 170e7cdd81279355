// AbortController and AbortSignal, from the DOM Standard.
const { DOMException } = require("globals/dom-exception");
const { Event, EventTarget, defineHandler, fire } = require("globals/events");
const { asInterface, codedError } = require("web-idl");

/** Only this script can pass this to the constructor of a signal. */
const PERMIT = Symbol();
let abort;

class AbortSignal extends EventTarget {
  #reason;
  /** A signal from `any` follows its sources, which list it among their dependents. */
  #sources = null;
  #dependents = new Set();

  constructor(permit) {
    if (permit !== PERMIT) throw codedError(TypeError, "ERR_ILLEGAL_CONSTRUCTOR", "Illegal constructor");
    super();
  }

  static {
    abort = (signal, reason = new DOMException("This operation was aborted", "AbortError")) => {
      if (signal.aborted) return signal;
      const affected = [signal, ...signal.#dependents].filter((each) => !each.aborted);
      for (const each of affected) each.#reason = reason;
      for (const each of affected) {
        for (const source of each.#sources ?? []) source.#dependents.delete(each);
        fire(each, new Event("abort"));
      }
      return signal;
    };
  }

  static abort(reason) {
    return abort(new AbortSignal(PERMIT), reason);
  }

  static timeout(delay) {
    if (typeof delay !== "number" || !(delay >= 0)) throw new TypeError("The delay must be 0 or more");
    const signal = new AbortSignal(PERMIT);
    const expire = () => abort(signal, new DOMException("The operation was aborted due to timeout", "TimeoutError"));
    require("globals/timers").setTimeout(expire, Math.min(delay, 2 ** 31 - 1)).unref();
    return signal;
  }

  static any(iterable) {
    const signals = [...iterable];
    const result = new AbortSignal(PERMIT);
    const aborted = signals.find((signal) => signal.#reason !== undefined);
    if (aborted) return abort(result, aborted.reason);
    result.#sources = signals.flatMap((signal) => signal.#sources ?? [signal]);
    for (const source of result.#sources) source.#dependents.add(result);
    return result;
  }

  get aborted() { return this.#reason !== undefined; }
  get reason() { return this.#reason; }

  throwIfAborted() {
    if (this.aborted) throw this.#reason;
  }
}

class AbortController {
  #signal = new AbortSignal(PERMIT);

  get signal() { return this.#signal; }

  abort(reason) {
    abort(this.#signal, reason);
  }
}

defineHandler(AbortSignal, "abort");
module.exports = { AbortController: asInterface(AbortController), AbortSignal: asInterface(AbortSignal) };
