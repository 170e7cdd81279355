// Buffer is that of the module "buffer", wherever the project gets that from.
const { requireFrom } = require("commonjs");

/** Returns undefined if the project has no such module. */
function findBuffer() {
  // The prefixed name goes first, since an installed package "buffer" may be very old.
  for (const specifier of ["node:buffer", "buffer"]) {
    try {
      return requireFrom(null)(specifier).Buffer;
    } catch (error) {
      if (error?.code !== "MODULE_NOT_FOUND") throw error;
    }
  }
}

module.exports = { findBuffer };
