// node:zlib. The module of @jspm/core has its constants only as members of their own.
import zlib from "resolvent:polyfill/zlib";

export * from "resolvent:polyfill/zlib";
export default zlib;

export const constants = Object.fromEntries(Object.entries(zlib).filter(([name]) => name.startsWith("Z_")));
zlib.constants = constants;
