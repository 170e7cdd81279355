// Takes the adapter's generated code out of the positions that errors report. The function around a
// CommonJS module starts on the module's first line, which moves the columns of that line.
const { isCompiled } = require("commonjs");
const head = host.wrapperHead();

function describeFrame(frame) {
  const text = String(frame);
  if (frame.getLineNumber() !== 1 || !isCompiled(frame.getFileName())) return text;
  return text.replace(/:1:(\d+)(\)?)$/, (_, column, end) => `:1:${Math.max(1, column - head.length)}${end}`);
}

function format(error, frames) {
  let text = Error.prototype.toString.call(error);
  for (const frame of frames) {
    if (!frame.getFileName()?.startsWith("resolvent:")) text += `\n    at ${describeFrame(frame)}`;
  }
  return text;
}

/** The message of a syntax error has the position, the line of source, and a caret under that. */
function withoutWrapper(error, id) {
  const start = `${id}:1:`;
  if (!(error instanceof SyntaxError) || !error.message.startsWith(start)) return error;
  const [position, ...quoted] = error.message.slice(start.length).split("\n");
  const moved = position.replace(/^\d+/, (column) => Math.max(0, column - head.length));
  return new SyntaxError([start + moved, ...quoted.map((line) => line.slice(head.length))].join("\n"));
}

module.exports = { format, withoutWrapper };
