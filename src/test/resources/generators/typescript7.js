// Writes random projects into a folder, and prints batch cases with TypeScript 7's own answers.
// Usage: node typescript7.js TYPESCRIPT_PACKAGE FOLDER SEED PROJECTS
'use strict'
const { write } = require('./files.js')
const { randomSource, project, specifier, words } = require('./projects.js')
const { importsOf, printCases } = require('./trace7.js')

const [typescript, folder, seed, count] = process.argv.slice(2)
const IMPORTERS_PER_CONFIG = 3
const IMPORTS_PER_FILE = 40
const r = randomSource(Number(seed))
const ends = { answered: 0, failed: 0 }

// The options that TypeScript 7 has removed are a departure, which the manual lists.
const isCompared = (option, value) => option !== 'baseUrl' && !/^(classic|node|node10|amd|none|es5)$/i.test(value)

function importer(root, stem) {
  const home = r.pick(['', '', 'src/', 'src/', 'lib/', 'store/b/', 'node_modules/a/', 'node_modules/a/lib/'])
  const names = Array.from({ length: IMPORTS_PER_FILE }, () => specifier(r).replace('/ROOT', root))
  return {
    file: `${root}/${home}${stem}${r.pick(words('.ts .ts .ts .tsx .mts .cts .d.ts .d.mts'))}`,
    names: [...new Set(names)].filter(Boolean),
    mode: r.pick(['import', 'require', undefined, undefined, undefined]),
  }
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/${r.pick(['app', 'app', 'my app', 'a#b', '100%25', 'приложение[1]'])}-${index}`
  const made = project(r, isCompared)
  const runs = made.configs.map((config, position) => {
    const importers = Array.from({ length: IMPORTERS_PER_CONFIG }, (_, i) => importer(root, `m${position}${i}`))
    for (const { file, names, mode } of importers) made.files[file.slice(root.length + 1)] = importsOf(names, mode)
    const files = `{ "files": ${JSON.stringify(importers.map(({ file }) => file))},`
    made.files[config] = made.files[config].includes('{') ? made.files[config].replace('{', files) : `${files} }`
    return { tsconfig: `${root}/${config}`, importers }
  })
  write(root, made)
  for (const { tsconfig, importers } of runs) ends[printCases(typescript, tsconfig, importers) ? 'answered' : 'failed']++
}
if (ends.failed > ends.answered) throw new Error(`Too many runs of tsc have failed: ${JSON.stringify(ends)}`)
