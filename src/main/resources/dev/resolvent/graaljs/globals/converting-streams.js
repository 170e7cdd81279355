// The streams of the Encoding Standard and the Compression Standard, on top of TransformStream.
const { concat, encode, viewOf } = require("bytes");
const { streamClass } = require("globals/streams");
const { asInterface, codedError } = require("web-idl");

/** Passes on what `convert` makes of each chunk, and then what `finish` gives. */
class ConvertingStream {
  #stream;

  constructor(convert, finish) {
    const pass = (controller, chunk) => void (chunk?.length > 0 && controller.enqueue(chunk));
    this.#stream = new (streamClass("TransformStream"))({
      transform: (chunk, controller) => pass(controller, convert(chunk)),
      flush: (controller) => pass(controller, finish()),
    });
  }

  get readable() { return this.#stream.readable; }
  get writable() { return this.#stream.writable; }
}

class TextEncoderStream extends ConvertingStream {
  constructor() {
    // The first half of a surrogate pair waits for the next chunk, which may start with the second.
    let held = "";
    function convert(chunk) {
      const text = `${held}${chunk}`;
      held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      return encode(text.slice(0, text.length - held.length));
    }
    super(convert, () => encode(held));
  }

  get encoding() { return "utf-8"; }
}

class TextDecoderStream extends ConvertingStream {
  #decoder;

  constructor(label, options) {
    const decoder = new TextDecoder(label, options);
    super((chunk) => decoder.decode(chunk, { stream: true }), () => decoder.decode());
    this.#decoder = decoder;
  }

  get encoding() { return this.#decoder.encoding; }
  get fatal() { return this.#decoder.fatal; }
  get ignoreBOM() { return this.#decoder.ignoreBOM; }
}

/** The arguments of a ConvertingStream that collects its input, and has Java convert it at the end. */
function allAtOnce(format, convert) {
  if (!["deflate", "deflate-raw", "gzip"].includes(format)) {
    throw codedError(TypeError, "ERR_INVALID_ARG_VALUE", `There is no compression format '${format}'`);
  }
  const chunks = [];
  function collect(chunk) {
    if (!viewOf(chunk)) throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "A chunk must be a buffer or a view of one");
    chunks.push(viewOf(chunk).slice());
  }
  function finish() {
    const result = convert(format, concat(chunks.splice(0)).buffer);
    if (!result) throw new TypeError(`The data is not in the format ${format}, or is cut short`);
    return new Uint8Array(result);
  }
  return [collect, finish];
}

class CompressionStream extends ConvertingStream {
  constructor(format) {
    super(...allAtOnce(format, host.compress));
  }
}

class DecompressionStream extends ConvertingStream {
  constructor(format) {
    super(...allAtOnce(format, host.decompress));
  }
}

module.exports = { CompressionStream, DecompressionStream, TextDecoderStream, TextEncoderStream };
Object.values(module.exports).forEach(asInterface);
