// node:vm. A context here is an object that serves as the scope of some code. It shares the
// language's classes with the script that made it, so it isolates nothing.
const { codedError } = require("web-idl");

const contexts = new WeakSet();
const evalGlobally = eval;

/** Unlike this script, a function made from text is sloppy, and so may use `with`. */
const evalInScope = new Function("with (arguments[0]) return eval(arguments[1])");

/** Node.js gives a context the globals of the language, and none of its own. */
const isInLanguage = (name) => name in globalThis && !require("globals").isOfPlatform(name);

function scopeOf(context) {
  const scope = new Proxy(context, {
    has: (_, name) => name !== "arguments",
    get(_, name) {
      if (name === "eval") return evalGlobally;
      if (name in context) return context[name];
      if (name === "globalThis") return scope;
      return isInLanguage(name) ? globalThis[name] : undefined;
    },
    set: (_, name, value) => Reflect.set(context, name, value),
  });
  return scope;
}

const isContext = (value) => contexts.has(value);

function createContext(context = {}) {
  contexts.add(context);
  return context;
}

function runInContext(code, context) {
  if (!isContext(context)) throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The object must come from createContext");
  const scope = scopeOf(context);
  return evalInScope.call(scope, scope, `${code}`);
}

const runInNewContext = (code, context) => runInContext(code, createContext(context));
const runInThisContext = (code) => evalGlobally(`${code}`);

class Script {
  #code;

  constructor(code) {
    this.#code = code;
  }

  runInContext(context) { return runInContext(this.#code, context); }
  runInNewContext(context) { return runInNewContext(this.#code, context); }
  runInThisContext() { return runInThisContext(this.#code); }
}

const createScript = (code) => new Script(code);

module.exports = { Script, createContext, createScript, isContext, runInContext, runInNewContext, runInThisContext };
