// Resolves rows of "kind, specifier, importer" on disk with one reference. It prints a line for each: the path
// of the file that the import leads to, or "-" if it leads to no file.
const fs = require('node:fs')
const path = require('node:path')
const { fileURLToPath, pathToFileURL } = require('node:url')

const isFile = (file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile()

const references = {
  node() {
    const { createRequire } = require('node:module')
    const { defaultResolve } = require('internal/modules/esm/resolve')
    return (kind, specifier, importer) =>
      kind === 'require'
        ? createRequire(importer).resolve(specifier)
        : fileURLToPath(defaultResolve(specifier, { parentURL: pathToFileURL(importer).href }).url)
  },

  bare() {
    const resolve = require('bare-module-resolve')
    const manifest = (url) => (isFile(url) ? JSON.parse(fs.readFileSync(url)) : null)
    return (kind, specifier, importer) => {
      const options = { conditions: ['node', kind], extensions: ['.js', '.cjs', '.mjs', '.json'] }
      for (const url of resolve(specifier, pathToFileURL(importer), options, manifest)) {
        if (url.protocol === 'file:' && isFile(url)) return fileURLToPath(url)
      }
    }
  },

  bundler() {
    const create = (kind) =>
      require('enhanced-resolve').create.sync({
        conditionNames: ['browser', kind],
        mainFields: ['browser', 'module', 'main'],
        aliasFields: ['browser'],
        extensions: ['.mjs', '.js', '.ts', '.json'],
        alias: { '@': '/app/src' }
      })
    const resolvers = { import: create('import'), require: create('require') }
    return (kind, specifier, importer) => resolvers[kind](path.dirname(importer), specifier)
  },

  typescript() {
    const ts = require('typescript')
    const options = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext }
    const modes = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS }
    const cache = ts.createModuleResolutionCache('/', (name) => name, options)
    return (kind, specifier, importer) =>
      ts.resolveModuleName(specifier, importer, options, ts.sys, cache, undefined, modes[kind]).resolvedModule?.resolvedFileName
  }
}

const resolve = references[process.argv[3]]()
const answers = fs.readFileSync(process.argv[2], 'utf8').trimEnd().split('\n').map((row) => {
  try {
    const found = resolve(...row.split('\t'))
    return found && path.isAbsolute(found) ? found : '-'
  } catch {
    return '-'
  }
})
console.log(answers.join('\n'))
