// node:stream. In Node.js the module itself is the plain base class Stream, which packages inherit
// from. In @jspm/core it is Readable, whose instances fail unless they have a `_read`.
import Readable, { promises } from "resolvent:polyfill/stream";

export * from "resolvent:polyfill/stream";

export const Stream = Object.getPrototypeOf(Readable.prototype).constructor;
export default Stream;

for (const name of Object.keys(Readable)) Stream[name] ??= Readable[name];
Stream.Stream = Stream;
Object.defineProperty(Stream, "promises", { value: promises, enumerable: true, configurable: true });
