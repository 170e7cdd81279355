// Stands in for WebAssembly on a JDK on which GraalWasm cannot run, so that the error says why.
function refuse() {
  throw new Error(host.whyNoWebAssembly());
}

const WebAssembly = { compile: async () => refuse(), instantiate: async () => refuse(), validate: () => false };
for (const name of ["Global", "Instance", "Memory", "Module", "Table"]) WebAssembly[name] = refuse;
// Packages wrap the failure in one of these.
for (const name of ["CompileError", "LinkError", "RuntimeError"]) {
  WebAssembly[name] = class extends Error {
    name = name;
  };
}

module.exports = { WebAssembly };
