// Imports real packages in many spellings, and prints batch cases with TypeScript 7's own answers.
// The imports within their declaration files become cases too.
// Usage: node packages7.js TYPESCRIPT_PACKAGE FOLDER SEED FILES_PER_PACKAGE
'use strict'
const fs = require('node:fs')
const path = require('node:path')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')
const { importsOf, printCases } = require('./trace7.js')

const [typescript, folder, seed, count] = process.argv.slice(2)
const INSTALLS = words('graaljs browser vite-react-ts vite-vue-ts')
const r = randomSource(Number(seed))

const packagesIn = (modules) =>
  fs.readdirSync(modules).sort()
    .flatMap((name) => (name.startsWith('@') ? fs.readdirSync(`${modules}/${name}`).sort().map((inner) => `${name}/${inner}`) : [name]))
    .filter((name) => fs.existsSync(`${modules}/${name}/package.json`))

function specifiersOf(modules, name) {
  const { exports } = JSON.parse(fs.readFileSync(`${modules}/${name}/package.json`, 'utf8'))
  const keys = Object.keys(exports ?? {}).filter((key) => key.startsWith('./')).map((key) => key.slice(2))
  const paths = fs.readdirSync(`${modules}/${name}`, { recursive: true }).sort()
  const sample = (items) => Array.from({ length: Math.min(Number(count), items.length) }, () => r.pick(items))
  const stemOf = (file) => file.replace(/(\.d)?\.\w+$/, '')
  const subpaths = [
    ...sample(keys).map((key) => key.replace('*', () => path.basename(stemOf(r.pick(paths))))),
    ...sample(paths).map((file) => r.pick([file, stemOf(file)])),
  ]
  return [name, `${name}/`, ...subpaths.map((subpath) => `${name}/${subpath}${r.chance(0.2) ? '/' : ''}`)]
}

for (const install of INSTALLS) {
  const modules = path.resolve(typescript, '../../..', install, 'node_modules')
  const root = `${folder}/${install}`
  const names = [...new Set(packagesIn(modules).flatMap((name) => specifiersOf(modules, name)))]
  const importers = words('m.mts m.cts').map((name) => ({ file: `${root}/${name}`, names }))
  write(root, { files: { 'm.mts': importsOf(names), 'm.cts': importsOf(names) }, links: { node_modules: modules } })
  for (const module of words('nodenext preserve')) {
    write(root, { files: { [`${module}.json`]: JSON.stringify({ compilerOptions: { module }, files: words('m.mts m.cts') }) } })
    if (!printCases(typescript, `${root}/${module}.json`, importers)) throw new Error(`tsc has failed on ${install}`)
  }
}
