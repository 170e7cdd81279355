// Prints batch cases with the answers that TypeScript 7 gives in its trace. It has no API to ask.
// Resolvent follows TypeScript 6 there too, so where the two differ, which must be rare, 6 is expected.
// Usage: node typescript7.js TYPESCRIPT_PACKAGE FOLDER SEED PROJECTS
'use strict'
const { spawnSync } = require('node:child_process')
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, project, specifier, words } = require('./projects.js')

const [typescript, folder, seed, count] = process.argv.slice(2)
const { version } = require(`${typescript}/package.json`)
const six = require(`${typescript}/../typescript6`)
const r = randomSource(Number(seed))
const MOST_DIFFERENT = 0.03
let cases = 0
let different = 0

function answerOfSix(name, importer, tsconfig) {
  const { options } = six.getParsedCommandLineOfConfigFile(tsconfig, {}, six.sys)
  const impliedNodeFormat = six.getImpliedNodeFormatForFile(importer, undefined, six.sys, options)
  const file = six.createSourceFile(importer, `import {} from ${JSON.stringify(name)}`, { languageVersion: six.ScriptTarget.Latest, impliedNodeFormat }, true)
  const mode = six.getModeForUsageLocation(file, file.statements[0].moduleSpecifier, options)
  const found = six.resolveModuleName(name, importer, options, six.sys, undefined, undefined, mode).resolvedModule
  return found ? { url: pathToFileURL(found.resolvedFileName).href } : { error: { code: 'MODULE_NOT_FOUND' } }
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/app-${index}`
  const made = project(r)
  const names = [...new Set(Array.from({ length: 150 }, () => specifier(r).replace('/ROOT', root)))].filter(Boolean)
  const importer = `${r.pick(['', 'src/'])}importer${r.pick(words('.ts .ts .mts .cts'))}`
  const compilerOptions = {
    module: r.pick([undefined, ...words('commonjs esnext preserve node16 nodenext')]),
    ...r.members({ paths: () => ({ '@app/*': ['./src/*', './lib/*'] }), outDir: () => 'dist', customConditions: () => ['custom'] }, 0.4),
    noLib: true,
  }
  made.files[importer] = names.map((name) => `import {} from ${JSON.stringify(name)}\n`).join('')
  made.files['seven.json'] = JSON.stringify({ compilerOptions, files: [importer] })
  write(root, made)

  const flags = ['-p', `${root}/seven.json`, '--traceResolution', '--listFilesOnly', '--singleThreaded']
  const trace = spawnSync(process.execPath, [`${typescript}/bin/tsc`, ...flags], { encoding: 'utf8', maxBuffer: 1 << 28 }).stdout
  const answers = new Map()
  // A target of "imports" is traced within the import that led to it, so the last answer of each counts.
  for (const section of trace.split(/^======== Resolving module '/m).slice(1)) {
    const [, name, from] = /^(.*)' from '(.*)'\. =+$/m.exec(section)
    if (from === `${root}/${importer}`) answers.set(name, undefined)
    for (const [, ended, file] of section.matchAll(/^=+ Module name '(.*?)' was (?:not resolved|successfully resolved to '(.*?)'(?: with|\. =))/gm)) {
      if (answers.has(ended)) answers.set(ended, file ? { url: pathToFileURL(file).href } : { error: { code: 'MODULE_NOT_FOUND' } })
    }
  }
  const options = { tsconfig: pathToFileURL(`${root}/seven.json`).href, version }
  for (const [name, seven] of answers) {
    if (!seven) continue
    const expect = answerOfSix(name, `${root}/${importer}`, `${root}/seven.json`)
    cases++
    if (expect.url !== seven.url) different++
    console.log(JSON.stringify({ algorithm: 'typescript', specifier: name, parent: pathToFileURL(`${root}/${importer}`).href, options, expect }))
  }
}
if (different > MOST_DIFFERENT * cases) throw new Error(`TypeScript 7 differs from 6 in ${different} of ${cases} cases`)
