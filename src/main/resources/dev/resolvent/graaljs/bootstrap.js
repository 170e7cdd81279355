// Loads the adapter's other scripts, each once and only when it is first required. In this script
// alone, `require` is the Java function that compiles the script at a path.
const compile = require;
const loaded = Object.create(null);

module.exports = function requireScript(path) {
  if (!(path in loaded)) {
    const script = { exports: {} };
    compile(path)(script, requireScript, host);
    loaded[path] = script.exports;
  }
  return loaded[path];
};
