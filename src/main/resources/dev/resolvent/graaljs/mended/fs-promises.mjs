// node:fs/promises, with the `readFile` of the mended node:fs.
import { promises } from "node:fs";

export * from "resolvent:polyfill/fs/promises";
export default promises;

export const { readFile } = promises;
