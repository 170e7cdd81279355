// Runs in a project under Yarn's loaders, and prints what each specifier is to each of its packages.
// Usage: node judge.mjs REFERENCES TSCONFIG SPECIFIER...
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const [references, tsconfig, ...specifiers] = process.argv.slice(2)
const require = createRequire(import.meta.url)
const pnp = require('pnpapi')
const root = process.cwd()
const urlOf = (result) => (result.startsWith('/') ? pathToFileURL(result).href : `node:${result}`)

const bundlerOptions = { conditionNames: ['import'], extensions: ['.js', '.json'] }
const bundler = createRequire(`${references}/`)('enhanced-resolve').create.sync({ ...bundlerOptions, fileSystem: fs, pnpApi: pnp })

const judges = {
  'node-cjs': { resolve: (specifier, file) => urlOf(createRequire(file).resolve(specifier)) },
  'node-esm': {
    // Yarn's loader lets an import through to a directory's "main", where Node.js and Resolvent refuse.
    skips: (specifier) => /\/lib\/?$|^#dep$/.test(specifier),
    resolve(specifier, file) {
      const url = import.meta.resolve(specifier, pathToFileURL(file).href)
      return url.startsWith('node:') || fs.statSync(fileURLToPath(url)).isFile() ? url : null
    }
  },
  // Under Plug'n'Play, enhanced-resolve follows no links within a package, and Resolvent does.
  bundler: { options: bundlerOptions, skips: (specifier) => specifier.endsWith('link.js'), resolve: (specifier, file) => urlOf(bundler(dirname(file), specifier)) }
}
if (pnp.getPackageInformation(pnp.topLevel).packageDependencies.has('typescript')) {
  const ts = require('typescript')
  const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(fs.readFileSync(tsconfig)).compilerOptions, root)
  judges.typescript = {
    options: { tsconfig: pathToFileURL(tsconfig).href },
    skips: (specifier) => specifier === 'pnpapi',
    resolve: (specifier, file) => urlOf(ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule.resolvedFileName)
  }
}

// The manual says that "pnpapi" differs in an ignored path.
const homes = pnp.getAllLocators().filter(({ name }) => name !== 'typescript').map((locator) => pnp.getPackageInformation(locator).packageLocation)
const nearIgnored = ['ignored/m.js', 'some/n.js', 'some/m.js', 'some/o.js', 'folder/m.js'].map((file) => `${root}/${file}`)
for (const file of new Set([`${root}/m.js`, ...nearIgnored, ...homes.map((home) => `${home}m.js`)])) {
  const lines = []
  for (const [algorithm, { options, skips, resolve }] of Object.entries(judges)) {
    for (const specifier of new Set(specifiers)) {
      if (skips?.(specifier) || (specifier === 'pnpapi' && nearIgnored.includes(file))) continue
      let url = null
      try {
        url = resolve(specifier, file)
      } catch {
        // Every error counts as the same, since Yarn has codes of its own.
      }
      const expect = url ? { url } : { error: { code: '*' } }
      lines.push(JSON.stringify({ algorithm, specifier, parent: pathToFileURL(file).href, options, expect }))
    }
  }
  console.log(lines.join('\n'))
}
