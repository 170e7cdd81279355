// Adds the answer of Node.js to each batch request on the standard input.
// Usage: node --expose-internals --experimental-package-map=FILE package-map-judge.js
'use strict'
const fs = require('node:fs')
const { createRequire, isBuiltin } = require('node:module')
const { pathToFileURL } = require('node:url')
const esm = require('internal/modules/esm/resolve')

const CODES = {
  ERR_INVALID_PACKAGE_CONFIG: 'INVALID_PACKAGE_CONFIGURATION',
  ERR_PACKAGE_MAP_INVALID: 'INVALID_PACKAGE_CONFIGURATION',
  ERR_PACKAGE_MAP_KEY_NOT_FOUND: 'INVALID_PACKAGE_CONFIGURATION',
  ERR_PACKAGE_MAP_EXTERNAL_FILE: 'MODULE_NOT_FOUND',
}
const SHARED = /^(?:ERR_)?(MODULE_NOT_FOUND|INVALID_MODULE_SPECIFIER|INVALID_PACKAGE_TARGET|PACKAGE_\w+|UNSUPPORTED_DIR_IMPORT)$/

function answer({ algorithm, specifier, parent }) {
  if (algorithm === 'node-esm') return { url: esm.defaultResolve(specifier, { parentURL: parent }).url }
  const id = createRequire(parent).resolve(specifier)
  // For a file that a mapped package lacks, require.resolve returns "false" and throws nothing.
  if (id === 'false') return { error: { code: 'MODULE_NOT_FOUND' } }
  return { url: isBuiltin(id) ? id.replace(/^(node:)?/, 'node:') : pathToFileURL(id).href }
}

let isMapBroken = false
for (const request of JSON.parse(fs.readFileSync(0, 'utf8'))) {
  let expect
  try {
    expect = answer(request)
  } catch (error) {
    // Node.js reports a broken map once, and then goes on with an empty one.
    isMapBroken ||= error.code === 'ERR_PACKAGE_MAP_INVALID'
    const code = isMapBroken && error.code === 'ERR_PACKAGE_MAP_EXTERNAL_FILE' ? 'ERR_PACKAGE_MAP_INVALID' : error.code
    expect = { error: { code: CODES[code] ?? SHARED.exec(code)?.[1] ?? '*' } }
  }
  fs.writeSync(1, `${JSON.stringify({ ...request, expect })}\n`)
}
