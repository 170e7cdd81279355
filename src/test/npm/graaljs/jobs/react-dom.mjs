// Streams a component that suspends, which takes timers, streams and AsyncLocalStorage.
import { Writable } from "node:stream";
import { Suspense, createElement as h, use } from "react";
import { renderToPipeableStream } from "react-dom/server";

const price = new Promise((resolve) => setTimeout(resolve, 10, "4 €"));
const Price = () => h("output", null, use(price));

export default await new Promise((resolve, reject) => {
  const chunks = [];
  const sink = new Writable({
    write: (chunk, _, done) => done(void chunks.push(chunk)),
    final: () => resolve(Buffer.concat(chunks).toString()),
  });
  const page = renderToPipeableStream(h(Suspense, { fallback: "wait" }, h(Price)), {
    onAllReady: () => page.pipe(sink),
    onError: reject,
  });
});
