// node:stream/web. Packages import it for features that few programs use, so it loads without the polyfill.
const { streamClass } = require("globals/streams");

module.exports = Object.fromEntries(require("globals").STREAM_CLASSES.map((name) => [name, streamClass(name)]));
