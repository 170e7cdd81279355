// node:stream. In Node.js the module itself is the plain base class Stream, which packages inherit
// from. In @jspm/core it is Readable, whose instances fail unless they have a `_read`. That package also
// has only the names of the functions that convert from and to web streams.
import Readable, { Duplex, Writable, promises } from "resolvent:polyfill/stream";

export * from "resolvent:polyfill/stream";

export const Stream = Object.getPrototypeOf(Readable.prototype).constructor;
export default Stream;

Readable.fromWeb = (stream, options) => Readable.from(stream, { objectMode: false, ...options });
Readable.toWeb = (stream) => ReadableStream.from(stream);

Writable.fromWeb = (stream, options) => {
  const writer = stream.getWriter();
  return new Writable({
    ...options,
    write: (chunk, _, done) => void writer.write(chunk).then(() => done(), done),
    final: (done) => void writer.close().then(() => done(), done),
    destroy: (error, done) => void writer.abort(error).then(() => done(error), done),
  });
};

Writable.toWeb = (stream) => {
  const called = (start) => new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
  return new WritableStream({
    start: (controller) => void stream.on("error", (error) => controller.error(error)),
    write: (chunk) => called((done) => stream.write(chunk, done)),
    close: () => called((done) => stream.end(done)),
    abort: (reason) => void stream.destroy(reason),
  });
};

Duplex.fromWeb = ({ readable, writable }, options) =>
  Duplex.from({ readable: Readable.fromWeb(readable, options), writable: Writable.fromWeb(writable, options) });
Duplex.toWeb = (stream) => ({ readable: Readable.toWeb(stream), writable: Writable.toWeb(stream) });

for (const name of Object.keys(Readable)) Stream[name] ??= Readable[name];
Stream.Stream = Stream;
Object.defineProperty(Stream, "promises", { value: promises, enumerable: true, configurable: true });
