// Writes to the context's streams. GraalJS has been told to end no line in `print` and `printErr`,
// since process.stdout has no other way to write part of a line. Scripts get the usual ones back.
const { print, printErr } = globalThis;

if (print) {
  globalThis.print = (...values) => print(`${values.map(String).join(" ")}\n`);
  globalThis.printErr = (...values) => printErr(`${values.map(String).join(" ")}\n`);
}

module.exports = { writeOut: print, writeErr: printErr };
