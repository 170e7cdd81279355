// Prints batch cases that tell which config TypeScript's language server gives to a file. Each config
// maps the import "whose" to a file of its own.
// Usage: node owners.js TYPESCRIPT_PACKAGE FOLDER SEED WORKSPACES
'use strict'
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [typescript, folder, seed, count] = process.argv.slice(2)
const ts = require(typescript)
const r = randomSource(Number(seed))
const HOMES = ['', 'a/', 'a/b/', 'c/']
const SOURCES = words('one.ts src/two.tsx src/.three.ts src/x/four.cts src/.x/five.ts src/six.js src/seven.min.js v1.0/eight.ts types/nine.d.ts dist/ten.ts bower_components/eleven.ts')
const PATTERNS = words('. src src/** **/* **/x **/x/* **/*.ts */* s?c src/*.js src/.* src/.x/* src/*/*.?ts v1.0 v1.0/* ../a ../*/src types/*.d.ts src\\x ${configDir}/types **/../src **/t*e*.ts')

function configOf(mark, others) {
  const config = r.members({
    files: () => r.some(SOURCES, 0.1),
    include: () => r.some(PATTERNS, 0.15),
    exclude: () => r.some(PATTERNS, 0.08),
    references: () => r.some(others, 0.25).map((path) => ({ path })),
  }, 0.55)
  const flags = { allowJs: () => true, outDir: () => 'dist', declarationDir: () => 'types', disableSourceOfProjectReferenceRedirect: () => true }
  config.compilerOptions = { ...r.members(flags, 0.2), composite: true, noLib: true, paths: { whose: [mark] } }
  if (r.chance(0.05)) config.compilerOptions.disableSolutionSearching = true
  return config
}

function ownerOf(file) {
  const ignore = () => {}
  const unwatched = () => ({ close: ignore })
  const service = new ts.server.ProjectService({
    host: { ...ts.sys, watchFile: unwatched, watchDirectory: unwatched, setTimeout: ignore, clearTimeout: ignore },
    logger: { hasLevel: () => false, loggingEnabled: () => false, info: ignore, msg: ignore, perftrc: ignore, getLogFileName: ignore },
    cancellationToken: ts.server.nullCancellationToken,
  })
  return service.openClientFile(file).configFileName && service.getDefaultProjectForFile(file, true).getCompilerOptions().paths?.whose[0]
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/workspace-${index}`
  const names = r.some(HOMES.flatMap((home) => words('tsconfig.json tsconfig.json jsconfig.json more.json').map((name) => home + name)), 0.5)
  const sources = HOMES.flatMap((home) => SOURCES.map((file) => home + file))
  const files = Object.fromEntries(sources.map((file) => [file, '']))
  names.forEach((name, position) => {
    files[`.marks/${position}.ts`] = ''
    files[name] = JSON.stringify(configOf(`${root}/.marks/${position}.ts`, names.filter((other) => other !== name).map((other) => `${root}/${other}`)))
  })
  write(root, { files })
  for (const file of r.some(sources, 0.3)) {
    const mark = ownerOf(`${root}/${file}`)
    if (mark) console.log(JSON.stringify({ algorithm: 'typescript', specifier: 'whose', parent: pathToFileURL(`${root}/${file}`).href, expect: { url: pathToFileURL(mark).href } }))
  }
}
