// The body of a Request or a Response. It stays plain bytes until a script asks for its stream, so
// most uses need no polyfill.
const { concat, decode, encode, viewOf } = require("bytes");
const { Blob, bytesOfBlob } = require("globals/blob");
const { streamClass, streamOf } = require("globals/streams");

const tagOf = (value) => value?.[Symbol.toStringTag];

/**
 * The standard gives no way to ask whether a stream has been read or cancelled, so this reads the
 * field in which web-streams-polyfill notes it.
 */
const isDisturbed = (stream) => stream?._disturbed === true;

class Body {
  #bytes;
  #stream;
  #isTaken = false;

  /** Takes bytes or a stream. */
  constructor(source) {
    if (source instanceof Uint8Array) this.#bytes = source;
    else this.#stream = source;
    if (this.#isUnusable()) throw new TypeError("The stream of a body must not be locked or read");
  }

  get isUsed() {
    return this.#isTaken || isDisturbed(this.#stream);
  }

  #isUnusable() {
    return this.isUsed || this.#stream?.locked;
  }

  #checkIsUsable() {
    if (this.#isUnusable()) throw new TypeError("Body is unusable: it has already been read");
  }

  get stream() {
    if (!this.#stream) {
      this.#stream = streamOf(this.#bytes);
      if (this.#isTaken) this.#stream.getReader();
    }
    return this.#stream;
  }

  clone() {
    this.#checkIsUsable();
    if (!this.#stream) return new Body(this.#bytes);
    const [kept, given] = this.#stream.tee();
    this.#stream = kept;
    return new Body(given);
  }

  /** Moves the contents to a new body, which leaves this one used. */
  transfer() {
    this.#checkIsUsable();
    this.#isTaken = true;
    return new Body(this.#stream?.pipeThrough(new (streamClass("TransformStream"))()) ?? this.#bytes);
  }

  async read() {
    this.#checkIsUsable();
    this.#isTaken = true;
    if (!this.#stream) return this.#bytes.slice();
    const reader = this.#stream.getReader();
    const chunks = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (!(next.value instanceof Uint8Array)) throw new TypeError("The chunks of a body must be Uint8Arrays");
      chunks.push(next.value);
    }
    return concat(chunks);
  }
}

async function* asByteChunks(chunks) {
  for await (const chunk of chunks) yield viewOf(chunk) ?? encode(chunk);
}

/** The bytes or the stream that a value stands for, and its content type if it has one. */
function extract(value) {
  if (bytesOfBlob(value)) return [bytesOfBlob(value), value.type];
  if (viewOf(value)) return [viewOf(value).slice()];
  if (tagOf(value) === "FormData") return extract(require("globals/form-encoding").toMultipart(value));
  if (tagOf(value) === "URLSearchParams") return [encode(`${value}`), "application/x-www-form-urlencoded;charset=UTF-8"];
  if (typeof value.getReader === "function") return [value];
  if (value[Symbol.asyncIterator]) return [streamClass("ReadableStream").from(asByteChunks(value))];
  return [encode(`${value}`), "text/plain;charset=UTF-8"];
}

/** Makes the body for a value, or null for none, and adds its content type to headers that have none. */
function toBody(value, headers) {
  if (value === undefined || value === null) return null;
  const [source, type] = extract(value);
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  return new Body(source);
}

/** Gives a class the members for reading a body. `bodyOf` takes an instance to its Body or null. */
function withBody(type, bodyOf) {
  const read = async (owner) => (await bodyOf(owner)?.read()) ?? new Uint8Array(0);
  const typeOf = (owner) => owner.headers.get("content-type") ?? "";
  const members = {
    get body() { return bodyOf(this)?.stream ?? null; },
    get bodyUsed() { return bodyOf(this)?.isUsed ?? false; },
    async arrayBuffer() { return (await read(this)).buffer; },
    async blob() { return new Blob([await read(this)], { type: typeOf(this).replace(/\s*;\s*/g, ";") }); },
    async bytes() { return read(this); },
    async formData() { return require("globals/form-encoding").parseForm(await read(this), typeOf(this)); },
    async json() { return JSON.parse(decode(await read(this))); },
    async text() { return decode(await read(this)); },
  };
  Object.defineProperties(type.prototype, Object.getOwnPropertyDescriptors(members));
  return type;
}

module.exports = { toBody, withBody };
