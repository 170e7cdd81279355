// An application with addons and an asset, which the live tests and the benchmark pack.
const crypto = require("bare-crypto");
const fs = require("bare-fs");
const Hypercore = require("hypercore");

const note = fs.readFileSync(require.asset("./note.txt"), "utf8").trim();
console.log(note, crypto.createHash("sha256").update(note).digest("hex").slice(0, 8), typeof Hypercore);
