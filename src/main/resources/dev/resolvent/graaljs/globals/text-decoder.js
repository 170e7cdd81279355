// TextDecoder. That of GraalJS knows only UTF-8 and UTF-16, and readers of binary formats ask for
// "latin1" as they load. In the Encoding Standard, that and "ascii" are names of Windows-1252.
const LABELS = new Set([
  "ansi_x3.4-1968", "ascii", "cp1252", "cp819", "csisolatin1", "ibm819", "iso-8859-1", "iso-ir-100", "iso8859-1",
  "iso88591", "iso_8859-1", "iso_8859-1:1987", "l1", "latin1", "us-ascii", "windows-1252", "x-cp1252",
]);

/** The characters of the bytes 0x80 to 0x9f. Any other byte is its own code point. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(input = new ArrayBuffer(0)) {
  const bytes = require("bytes").viewOf(input);
  if (!bytes) throw require("web-idl").codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The input must be a buffer or a view of one");
  let text = "";
  for (const byte of bytes) text += FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}

function withWindows1252(EngineDecoder) {
  const TextDecoder = new Proxy(EngineDecoder, {
    construct(target, [label = "utf-8", options], subclass) {
      if (!LABELS.has(`${label}`.trim().toLowerCase())) return Reflect.construct(target, [label, options], subclass);
      return Object.defineProperties(Reflect.construct(target, ["utf-8", options], subclass), {
        encoding: { value: "windows-1252" },
        decode: { value: decode, writable: true, configurable: true },
      });
    },
  });
  EngineDecoder.prototype.constructor = TextDecoder;
  return TextDecoder;
}

module.exports = { withWindows1252 };
