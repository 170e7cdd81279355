// Writes random projects with tsconfigs into a folder, and prints the batch cases on which
// enhanced-resolve and oxc-resolver agree.
// Usage: node bundler-tsconfig.js ENHANCED_RESOLVE_PACKAGE FOLDER SEED PROJECTS
'use strict'
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [enhancedResolve, folder, seed, count] = process.argv.slice(2)
const enhanced = require(enhancedResolve)
const oxc = require(path.join(enhancedResolve, '../oxc-resolver'))
const r = randomSource(Number(seed))
const PROJECTS = ['', 'web/', 'web/deep/', 'lib/']
const FILES = words('a.js lib/a.js src/a.js src/lib/a.js src/p/index.js shims/a.js shims/lib/b.js lib/b/index.js p.js')
const SPECIFIERS = words('a a.js lib/a lib/b lib/a?raw @/a @/lib/a p p/a src/a none ./a')

function tsconfig(home) {
  const places = (star) => r.some(['./src/', './shims/', './none/'], 0.5).map((place) => place + star)
  const paths = () => r.members({ '*': () => places('*'), '@/*': () => places('*'), 'lib/*': () => places('lib/*'), p: () => places('a') }, 0.5)
  const references = r.some(PROJECTS.filter((other) => other > home), 0.6).map((other) => ({ path: path.relative(`/${home}`, `/${other}`) }))
  return JSON.stringify({ compilerOptions: r.members({ baseUrl: () => r.pick(['.', './src']), paths }, 0.8), references })
}

function answerOfEnhanced(resolver, importer, specifier) {
  let result
  resolver.resolve({}, path.dirname(importer), specifier, {}, (error, found) => (result = error ? undefined : found))
  return result
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/app-${index}`
  const files = { 'node_modules/p/index.js': '', 'node_modules/p/a.js': '' }
  for (const home of PROJECTS) {
    for (const file of ['m.ts', 'src/m.ts', ...r.some(FILES, 0.5)]) files[home + file] = ''
    files[`${home}tsconfig.json`] = tsconfig(home)
  }
  write(root, { files })
  const options = { tsconfig: { configFile: `${root}/tsconfig.json`, ...r.members({ references: () => 'auto' }, 0.6) } }
  const first = enhanced.ResolverFactory.createResolver({ ...options, fileSystem: fs, useSyncFileSystemCalls: true })
  const second = new oxc.ResolverFactory(options)
  for (let i = 0; i < 50; i++) {
    const importer = `${root}/${r.pick(PROJECTS)}${r.pick(['m.ts', 'src/m.ts'])}`
    const specifier = r.pick(SPECIFIERS)
    const found = answerOfEnhanced(first, importer, specifier)
    if (found !== second.resolveFileSync(importer, specifier).path) continue
    const expect = found ? { url: found.replace(/^[^?]+/, (file) => pathToFileURL(file).href) } : { error: { code: '*' } }
    console.log(JSON.stringify({ algorithm: 'bundler', specifier, parent: pathToFileURL(importer).href, options, expect }))
  }
}
