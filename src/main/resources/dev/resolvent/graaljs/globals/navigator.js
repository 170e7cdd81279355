// The members of `navigator` that make sense outside a browser.
const language = host.language();

const navigator = {
  userAgent: "GraalJS",
  // A context runs on one thread and has no workers.
  hardwareConcurrency: 1,
  language,
  languages: Object.freeze([language]),
  platform: "",
};

module.exports = { navigator };
