// FormData, from the XMLHttpRequest Standard.
const { Blob, File } = require("globals/blob");
const { asInterface, asIterable, checkCount, toText } = require("web-idl");

function toEntry(args) {
  checkCount(args, 2);
  const [name, value, filename] = args;
  if (!(value instanceof Blob)) return [toText(name), toText(value)];
  if (value instanceof File && filename === undefined) return [toText(name), value];
  return [toText(name), new File([value], filename ?? "blob", { type: value.type, lastModified: value.lastModified })];
}

class FormData {
  #entries = [];

  append(...args) {
    this.#entries.push(toEntry(args));
  }

  set(...args) {
    const entry = toEntry(args);
    const first = this.#entries.findIndex(([key]) => key === entry[0]);
    this.delete(entry[0]);
    this.#entries.splice(first < 0 ? this.#entries.length : first, 0, entry);
  }

  delete(name) { this.#entries = this.#entries.filter(([key]) => key !== toText(name)); }
  get(name) { return this.getAll(name)[0] ?? null; }
  getAll(name) { return this.#entries.filter(([key]) => key === toText(name)).map(([, value]) => value); }
  has(name) { return this.get(name) !== null; }
  entries() { return this.#entries.map((entry) => [...entry]).values(); }
}

module.exports = { FormData: asInterface(asIterable(FormData)) };
