// Answers batch requests, one a line, with bare-module-resolve, bare-addon-resolve and Node.js itself.
// A request with an "entry" is for bare-module-traverse.
// Needs: node --expose-internals
const { createRequire, isBuiltin } = require("node:module");
const { createInterface } = require("node:readline");
const { pathToFileURL } = require("node:url");
const esm = require("internal/modules/esm/resolve");
const bare = require("bare-module-resolve");
const bareAddon = require("bare-addon-resolve");

const BARE_ROUTINES = { bare: bare.module, "bare-addon": bareAddon.addon };
const MOST_EVENTS = { bare: 300, "bare-addon": 3000 };
const RENAMED = {
  INVALID_PACKAGE_CONFIG: "INVALID_PACKAGE_CONFIGURATION",
  INVALID_PACKAGE_NAME: "INVALID_PACKAGE_CONFIGURATION",
  INVALID_ADDON_SPECIFIER: "INVALID_MODULE_SPECIFIER",
};
const ENDLESS = { endless: true };

function coded(error) {
  const known = /^(ERR_)?(MODULE_NOT_FOUND|INVALID_(ADDON|MODULE|PACKAGE)_\w+|PACKAGE_\w+|UNSUPPORTED_(ENGINE|DIR_IMPORT))$/;
  const name = known.exec(error.code)?.[2] ?? "*";
  return { error: RENAMED[name] ?? name };
}

function stepBare({ algorithm, specifier, parent, options, files }) {
  const contents = (url) => files[url.href.split(/[?#]/)[0]];
  const isThere = (url) => {
    if (url.pathname[0] !== "/") return true;
    if (!url.pathname.endsWith("/")) return contents(url) !== undefined;
    return Object.keys(files).some((file) => file.startsWith(url.href.split(/[?#]/)[0]));
  };
  const matchedConditions = [];
  const run = { events: [] };
  try {
    const steps = BARE_ROUTINES[algorithm](specifier, new URL(parent), { ...options, matchedConditions });
    let reply;
    while (run.events.length < MOST_EVENTS[algorithm]) {
      const { done, value } = steps.next(reply);
      if (done) return { ...run, status: Number(value), ...(run.url ? {} : { error: "MODULE_NOT_FOUND" }) };
      if (value.package) {
        run.events.push(`package ${value.package}`);
        reply = JSON.parse(contents(value.package) ?? "null");
      } else {
        run.events.push(`candidate ${value.resolution} [${matchedConditions.join(", ")}]`);
        reply = isThere(value.resolution);
        if (reply) run.url ??= value.resolution.href;
      }
    }
    return ENDLESS;
  } catch (error) {
    // For an addon, a resolution that leads to a name in "defer" makes a URL of "null" and that name.
    if (algorithm === "bare-addon" && error.input?.startsWith("null")) return { departure: true };
    return error instanceof RangeError ? ENDLESS : { events: run.events, ...coded(error) };
  }
}

function askNode({ algorithm, specifier, parent }) {
  try {
    if (algorithm === "node-esm") {
      const { url, format } = esm.defaultResolve(specifier, { parentURL: parent });
      return { url, format };
    }
    const id = createRequire(parent).resolve(specifier);
    if (!isBuiltin(id)) return { url: pathToFileURL(id).href };
    return { url: id.startsWith("node:") ? id : `node:${id}` };
  } catch (error) {
    return coded(error);
  }
}

createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  const judge = request.entry ? require("./traverse.cjs") : request.algorithm in BARE_ROUTINES ? stepBare : askNode;
  console.log(JSON.stringify(judge(request)));
});
