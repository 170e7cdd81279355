// node:fs. That of @jspm/core is an empty file system in memory. Packages read their WebAssembly
// through it, so the project's .wasm files can be read here too, and no other file.
import fs from "resolvent:polyfill/fs";
import { Buffer } from "node:buffer";
import { runtime } from "resolvent:bridge";

export * from "resolvent:polyfill/fs";
export default fs;

const { promises } = fs;
const inMemory = { ...fs, readPromised: promises.readFile };

/** Returns undefined for any path but that of a WebAssembly file. */
function readBinary(path, options) {
  const bytes = runtime.readWebAssembly(`${path}`);
  if (!bytes) return undefined;
  const encoding = typeof options === "string" ? options : options?.encoding;
  return encoding ? Buffer.from(bytes).toString(encoding) : Buffer.from(bytes);
}

export const existsSync = (path) => readBinary(path) !== undefined || inMemory.existsSync(path);
export const readFileSync = (path, options) => readBinary(path, options) ?? inMemory.readFileSync(path, options);

export function readFile(path, ...rest) {
  const contents = readBinary(path, rest[0]);
  if (contents === undefined) inMemory.readFile(path, ...rest);
  else setImmediate(rest.at(-1), null, contents);
}

promises.readFile = async (path, options) => readBinary(path, options) ?? inMemory.readPromised(path, options);
Object.assign(fs, { existsSync, readFile, readFileSync });
