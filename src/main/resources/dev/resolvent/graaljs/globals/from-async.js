// Array.fromAsync, the usual way to collect a stream. GraalJS does not have it yet.
async function fromAsync(items, map = undefined, receiver = undefined) {
  const isIterable = items[Symbol.asyncIterator] ?? items[Symbol.iterator];
  const all = [];
  for await (const item of isIterable ? items : Array.from(items)) {
    all.push(map === undefined ? item : await map.call(receiver, item, all.length));
  }
  return all;
}

module.exports = { fromAsync };
