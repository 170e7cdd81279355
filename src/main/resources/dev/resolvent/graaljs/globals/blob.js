// Blob and File, from the File API. Their bytes are in memory.
const { concat, decode, encode, viewOf } = require("bytes");
const { asInterface, checkCount, codedError, toText } = require("web-idl");

/** The bytes of a Blob, which must not be changed. Any other value gives undefined. */
let bytesOfBlob;

class Blob {
  #bytes;
  #type;

  constructor(parts = [], options = undefined) {
    if (typeof parts !== "object" || !parts?.[Symbol.iterator]) {
      throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The parts of a Blob must be a sequence");
    }
    this.#bytes = concat(Array.from(parts, (part) => bytesOfBlob(part) ?? viewOf(part) ?? encode(`${part}`)));
    const type = `${options?.type ?? ""}`;
    this.#type = /[^ -~]/.test(type) ? "" : type.toLowerCase();
  }

  static {
    bytesOfBlob = (value) => (Object(value) === value && #bytes in value ? value.#bytes : undefined);
  }

  get size() { return this.#bytes.length; }
  get type() { return this.#type; }

  slice(start, end, type) { return new Blob([this.#bytes.subarray(start, end)], { type }); }
  stream() { return require("globals/streams").streamOf(this.#bytes); }
  async arrayBuffer() { return this.#bytes.slice().buffer; }
  async bytes() { return this.#bytes.slice(); }
  async text() { return decode(this.#bytes); }
}

class File extends Blob {
  #name;
  #lastModified;

  constructor(parts, name, options = undefined) {
    checkCount(arguments, 2);
    super(parts, options);
    this.#name = toText(name);
    this.#lastModified = Number(options?.lastModified ?? Date.now()) || 0;
  }

  get name() { return this.#name; }
  get lastModified() { return this.#lastModified; }
}

module.exports = { Blob: asInterface(Blob), File: asInterface(File), bytesOfBlob };
