// Runs TypeScript 7, and reads where each import leads from its trace.
'use strict'
const { spawnSync } = require('node:child_process')
const { pathToFileURL } = require('node:url')

const OPENING = /^======== Resolving module '(.*)' from '(.*)'\. ========$/
const CONDITIONS = /^Resolving in \w+ mode with conditions '(import|require)'/
const CLOSING = /^======== Module name '(.*?)' was (?:not resolved|successfully resolved to '(.*?)'(?: with Package ID '.*')?)\. ========$/

// tsc 7 crashes on some manifests, such as one whose "imports" lead back to themselves.
const CRASH = /^(panic: |runtime: goroutine stack exceeds)/
// It also refuses a circle of "extends", and what it then takes from the circle depends on its cache.
const CIRCULAR_EXTENDS = 'error TS18000'
// A script that is read as JSON is a base. tsc reports it and goes on, and Resolvent refuses it.
const SCRIPT_AS_BASE = /(?<!\.json)\(1,1\): error TS1327/
const MALFORMED = { error: { code: 'INVALID_PACKAGE_CONFIGURATION' } }

const importsOf = (names, mode) =>
  names.map((name) => `import type {} from ${JSON.stringify(name)}${mode ? ` with { "resolution-mode": "${mode}" }` : ''}\n`).join('')

function readTrace(trace) {
  const imports = []
  let open = null
  for (const line of trace.split(/\r?\n/)) {
    // A target of "imports" that names a module has an opening line too, but no closing one.
    const opening = open ? null : OPENING.exec(line)
    if (opening) open = { specifier: opening[1], file: opening[2] }
    if (open) open.mode ??= CONDITIONS.exec(line)?.[1]
    const closing = CLOSING.exec(line)
    if (!closing) continue
    if (open?.specifier !== closing[1]) throw new Error(`The trace closes what it has not opened: ${line}`)
    imports.push({ ...open, answer: closing[2] ? { url: pathToFileURL(closing[2]).href } : { error: { code: 'MODULE_NOT_FOUND' } } })
    open = null
  }
  return imports
}

// Prints a batch case for each import in the program of a tsconfig, which lists the importers.
// Resolvent must infer the mode of an importer that names none. For other files it is told tsc's.
// Returns false if tsc has given nothing to compare with.
function printCases(typescript, tsconfig, importers) {
  const flags = ['-p', tsconfig, '--traceResolution', '--listFilesOnly', '--singleThreaded', '--noLib']
  const run = spawnSync(process.execPath, [`${typescript}/bin/tsc`, ...flags], { encoding: 'utf8', maxBuffer: 1 << 29 })
  if (CRASH.test(run.stderr) || run.stdout.includes(CIRCULAR_EXTENDS)) return false
  const { version } = require(`${typescript}/package.json`)
  const own = new Map(importers.map(({ file, names, mode }) => [file, { unanswered: new Set(names), mode }]))
  const isRefused = SCRIPT_AS_BASE.test(run.stdout)
  for (const { specifier, file, mode, answer } of readTrace(run.stdout)) {
    const expect = isRefused ? MALFORMED : answer
    own.get(file)?.unanswered.delete(specifier)
    const options = { tsconfig: pathToFileURL(tsconfig).href, version, mode: own.has(file) ? own.get(file).mode : mode }
    console.log(JSON.stringify({ algorithm: 'typescript', specifier, parent: pathToFileURL(file).href, options, expect }))
  }
  for (const [file, { unanswered }] of own) {
    if (unanswered.size > 0) throw new Error(`tsc gave no answer for ${[...unanswered][0]} in ${file}: ${run.stderr.slice(0, 2000)}`)
  }
  return true
}

module.exports = { importsOf, printCases }
