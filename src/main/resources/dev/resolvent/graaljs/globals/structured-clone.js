// structuredClone, from the HTML Standard. Only an ArrayBuffer can be transferred.
const { DOMException } = require("globals/dom-exception");
const { checkCount } = require("web-idl");

const ERRORS = { __proto__: null, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
const BOXES = [Boolean, Number, String, BigInt];
const UNCLONEABLE = new RegExp(
  "^(Promise|Weak(Map|Set|Ref)|FinalizationRegistry|Symbol|Module|(Async)?Generator|.* Iterator|Intl\\..*" +
    "|URL(SearchParams)?|(Custom|Message)?Event(Target)?|Abort(Controller|Signal)|Message(Channel|Port)" +
    "|Headers|Request|Response|FormData|(Readable|Writable|Transform)Stream)$",
);

const refuse = (what) => new DOMException(`${what} could not be cloned.`, "DataCloneError");
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** A plain assignment would take the key "__proto__" for the prototype. */
function define(target, key, value, enumerable = true) {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** One run of structuredClone. It keeps a list of work, so that deep values need no deep stack. */
class Cloning {
  #copies = new Map();
  #unfilled = [];

  run(value) {
    const result = this.#copyOf(value);
    while (this.#unfilled.length > 0) this.#unfilled.pop()();
    return result;
  }

  #copyOf(value) {
    if (typeof value === "function" || typeof value === "symbol") throw refuse(String(value));
    if (typeof value !== "object" || value === null) return value;
    if (!this.#copies.has(value)) this.#copies.set(value, this.#create(value));
    return this.#copies.get(value);
  }

  /** Makes the copy of an object, and leaves its members to be filled in later. */
  #create(value) {
    if (Array.isArray(value)) return this.#withProperties(value, new Array(value.length));
    if (value instanceof Date) return new Date(value.getTime());
    if (value instanceof RegExp) return new RegExp(value.source, value.flags);
    if (value instanceof ArrayBuffer) return copyBuffer(value);
    if (value instanceof SharedArrayBuffer) return value;
    if (ArrayBuffer.isView(value)) {
      const length = value instanceof DataView ? value.byteLength : value.length;
      return new globalThis[tagOf(value)](this.#copyOf(value.buffer), value.byteOffset, length);
    }
    if (value instanceof Map) {
      return this.#later(new Map(), (copy) => {
        for (const [key, item] of [...value]) copy.set(this.#copyOf(key), this.#copyOf(item));
      });
    }
    if (value instanceof Set) {
      return this.#later(new Set(), (copy) => [...value].forEach((item) => copy.add(this.#copyOf(item))));
    }
    // A Blob cannot be changed, so it can stand for its own copy.
    if (/^(Blob|File)$/.test(tagOf(value))) return value;
    if (value instanceof DOMException) return new DOMException(value.message, value.name);
    if (value instanceof Error) return this.#createError(value);
    if (BOXES.some((Box) => value instanceof Box)) return Object(value.valueOf());
    if (UNCLONEABLE.test(tagOf(value))) throw refuse(`#<${tagOf(value)}>`);
    return this.#withProperties(value, {});
  }

  #createError(error) {
    const copy = new (ERRORS[error.name] ?? Error)();
    if (Object.hasOwn(error, "message")) define(copy, "message", `${error.message}`, false);
    define(copy, "stack", error.stack, false);
    if (!Object.hasOwn(error, "cause")) return copy;
    return this.#later(copy, () => define(copy, "cause", this.#copyOf(error.cause), false));
  }

  #withProperties(value, copy) {
    return this.#later(copy, () => {
      for (const key of Object.keys(value)) define(copy, key, this.#copyOf(value[key]));
    });
  }

  #later(copy, fill) {
    this.#unfilled.push(() => fill(copy));
    return copy;
  }
}

function copyBuffer(buffer) {
  if (buffer.detached) throw refuse("A detached ArrayBuffer");
  const copy = new ArrayBuffer(buffer.byteLength, buffer.resizable ? { maxByteLength: buffer.maxByteLength } : {});
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

function structuredClone(value, options) {
  checkCount(arguments, 1);
  const transferred = [...(options?.transfer ?? [])];
  const canTransfer = (item) => item instanceof ArrayBuffer && !item.detached;
  if (!transferred.every(canTransfer) || new Set(transferred).size < transferred.length) {
    throw new DOMException("Only distinct ArrayBuffers can be transferred", "DataCloneError");
  }
  const copy = new Cloning().run(value);
  for (const buffer of transferred) buffer.transfer(0);
  return copy;
}

module.exports = { structuredClone };
