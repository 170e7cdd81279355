// Writes random projects into a folder, and prints batch cases with TypeScript's own answers.
// Usage: node typescript.js TYPESCRIPT_PACKAGE FOLDER SEED PROJECTS
'use strict'
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, project, specifier, words } = require('./projects.js')

const [typescript, folder, seed, count] = process.argv.slice(2)
const ts = require(typescript)
const IMPORTS_PER_PROJECT = 150
const MODES = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS }
const NOT_FOUND = { error: { code: 'MODULE_NOT_FOUND' } }
const MALFORMED = { error: { code: 'INVALID_PACKAGE_CONFIGURATION' } }

// Null if it extends a file that is no JSON, which tsc passes over and Resolvent refuses.
function optionsOf(tsconfig) {
  const { options, errors } = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, { ...ts.sys, readDirectory: () => [] })
  return errors.some(({ file }) => file?.parseDiagnostics.length > 0) ? null : options
}

// tsc refuses classic with these kinds of module, and is then in two minds about JSON files.
const isContradictory = (options) => options?.moduleResolution === ts.ModuleResolutionKind.Classic && options.module >= ts.ModuleKind.Node20

// Only a program knows the mode of an import, and only its checker knows of ambient modules.
function compile(name, parent, options, ambient) {
  const declarations = '/ambient.d.ts'
  const texts = {
    [parent]: `import * as it from ${JSON.stringify(name)}`,
    [declarations]: ambient.map((module) => `declare module ${JSON.stringify(module)} {}`).join('\n'),
  }
  const host = ts.createCompilerHost(options, true)
  host.readFile = (file) => texts[file] ?? ts.sys.readFile(file)
  // These options decide which files may be read, but not which are found.
  const reading = { noLib: true, types: [], allowNonTsExtensions: true, jsx: ts.JsxEmit.Preserve, maxNodeModuleJsDepth: 0 }
  const program = ts.createProgram([parent, declarations], { ...options, ...reading }, host)
  const file = program.getSourceFile(parent)
  const literal = file.statements[0].moduleSpecifier
  const symbol = ambient.length > 0 ? program.getTypeChecker().getSymbolAtLocation(literal) : undefined
  return {
    mode: program.getModeForUsageLocation(file, literal),
    declared: symbol?.declarations.find(ts.isModuleDeclaration)?.name.text,
  }
}

// Null where there is no answer to compare with.
function answer(name, parent, options, mode, ambient) {
  try {
    const compiled = mode ? { mode: MODES[mode] } : compile(name, parent, options, ambient)
    const found = ts.resolveModuleName(name, parent, options, ts.sys, undefined, undefined, compiled.mode).resolvedModule?.resolvedFileName
    if (ambient.length > 0 && found && !fs.existsSync(found)) return null
    if (compiled.declared) return { url: `ambient:${compiled.declared}` }
    return found ? { url: pathToFileURL(found).href } : NOT_FOUND
  } catch (error) {
    if (error instanceof RangeError) return null // A loop in "imports" overflows tsc's stack.
    throw error
  }
}

const r = randomSource(Number(seed))
for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/${r.pick(['app', 'app', 'my app', 'a#b?c', '100%25', 'приложение[1]'])}-${index}`
  const made = project(r)
  write(root, made)
  const loaded = new Map(made.configs.map((file) => [`${root}/${file}`, optionsOf(`${root}/${file}`)]))
  for (let i = 0; i < IMPORTS_PER_PROJECT; i++) {
    const home = r.pick(['', '', 'src/', 'src/', 'lib/', 'gone/', 'store/b/', 'node_modules/a/', 'node_modules/b/lib/'])
    const parent = `${root}/${home}m${r.pick(words('.ts .ts .ts .tsx .mts .cts .d.ts .d.mts .js .cjs'))}`
    const named = r.pick([...loaded.keys()])
    const options = loaded.get(named)
    const name = specifier(r).replace('/ROOT', root)
    const mode = r.pick(['import', 'require', undefined, undefined])
    const ambient = !mode && name && !isContradictory(options) && r.chance(0.2) ? r.some(words('a x *.css *.js *.json a/* a/lib/* ./* * *x'), 0.3) : []
    const expect = options ? answer(name, parent, options, mode, ambient) : MALFORMED
    const request = { tsconfig: pathToFileURL(named).href, version: ts.version, mode, ambientModules: ambient.length > 0 ? ambient : undefined }
    if (expect) console.log(JSON.stringify({ algorithm: 'typescript', specifier: name, parent: pathToFileURL(parent).href, options: request, expect }))
  }
}
