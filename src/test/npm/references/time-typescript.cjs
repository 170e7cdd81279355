// Times ts.resolveModuleName, with a new cache each round, on lines of "mode, specifier, file".
// Prints how many imports resolve, and the median nanoseconds for each.
const { readFileSync } = require("node:fs");
const ts = require("typescript");

const options = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };
const imports = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => line.split("\t"));

let resolved;
const rounds = [];
for (let round = 0; round < 8; round++) {
  const start = performance.now();
  const cache = ts.createModuleResolutionCache("/", (name) => name, options);
  resolved = imports.filter(([kind, specifier, file]) => {
    const mode = kind === "require" ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
    return ts.resolveModuleName(specifier, file, options, ts.sys, cache, undefined, mode).resolvedModule;
  }).length;
  rounds.push(((performance.now() - start) * 1e6) / imports.length);
}
console.log(resolved, Math.round(rounds.slice(3).sort((a, b) => a - b)[2]));
