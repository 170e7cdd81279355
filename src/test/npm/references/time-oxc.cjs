// Times oxc-resolver on rows of "kind, specifier, importer". The second argument has the options for each kind.
// Prints how many rows it resolves, and the nanoseconds for each with empty caches and with full ones.
const fs = require('node:fs')
const path = require('node:path')
const { ResolverFactory } = require('oxc-resolver')

const options = JSON.parse(process.argv[3])
const imports = []
for (const line of fs.readFileSync(process.argv[2], 'utf8').trimEnd().split('\n')) {
  const [kind, specifier, importer] = line.split('\t')
  imports.push({ kind, specifier, directory: path.dirname(importer) })
}

// A clone shares its cache of the disk, as two resolvers on one host do.
function newResolvers() {
  const first = new ResolverFactory(options.require)
  return { require: first, import: first.cloneWithOptions(options.import) }
}

function resolveAll(resolvers) {
  let found = 0
  for (const item of imports) {
    const result = resolvers[item.kind].sync(item.directory, item.specifier)
    if (result.path || result.builtin) found++
  }
  return found
}

function median(resolvers) {
  const times = []
  for (let round = 0; round < 15; round++) {
    const start = performance.now()
    resolveAll(resolvers())
    times.push(((performance.now() - start) * 1e6) / imports.length)
  }
  return Math.round(times.sort((a, b) => a - b)[7])
}

const kept = newResolvers()
console.log(resolveAll(kept), median(newResolvers), median(() => kept))
