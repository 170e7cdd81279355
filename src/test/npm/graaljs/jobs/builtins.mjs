// The built-ins that the adapter completes or mends.
import { constants } from "node:buffer";
import { Console } from "node:console";
import crypto, { Hash, createHash, randomBytes, randomFillSync, randomInt } from "node:crypto";
import { Url, parse } from "node:url";
import { promisify, stripVTControlCharacters, styleText, toUSVString } from "node:util";
import { isMainThread } from "node:worker_threads";
import zlib from "node:zlib";
import { PassThrough } from "node:stream";

const log = new PassThrough();
new Console(log).log("%d apples", 3);

export default JSON.stringify([
  createHash("sha256").update("???").digest("base64url"),
  Buffer.from("Pz8_", "base64url").toString(),
  typeof Hash,
  crypto.constants.RSA_PKCS1_PADDING,
  randomBytes(70000).subarray(-64).some(Boolean),
  Buffer.isBuffer(await promisify(randomBytes)(1)),
  randomFillSync(new Uint32Array(3), 1, 1).map(Boolean).join(),
  randomInt(7, 8),
  parse("/a?b=1", true).query.b,
  parse("/") instanceof Url,
  await promisify(setTimeout)(1, "later"),
  styleText("red", "plain"),
  styleText(["bold", "bgBlueBright", "none", "gray"], "styled", { validateStream: false }),
  stripVTControlCharacters("\x1b[1;31ma\x1b]8;;http://x\x07b\x1b]8;;\x1b\\\x1b[2Kc\x9b0m"),
  toUSVString("\ud800"),
  constants.MAX_STRING_LENGTH > 0,
  zlib.constants.Z_FINISH,
  isMainThread,
  String(log.read()),
]);
