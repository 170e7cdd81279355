// node:timers, whose functions are the globals.
module.exports = { ...require("globals/timers"), promises: require("builtins/timers-promises") };
