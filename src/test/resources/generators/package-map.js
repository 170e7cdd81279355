// Writes random projects with package maps into a folder, and prints batch cases with the answers
// of this Node.js and of enhanced-resolve.
// Usage: node package-map.js ENHANCED_RESOLVE_PACKAGE FOLDER SEED PROJECTS
'use strict'
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [enhancedResolve, folder, seed, count] = process.argv.slice(2)
const { ResolverFactory } = require(enhancedResolve)
const r = randomSource(Number(seed))
const HOMES = ['', 'site/', 'site/inner/', 'store/p@1/', 'store/p 2/', 'node_modules/q/', 'linked/']
const FILES = words('index.js index.json main.js a.js a.json lib/index.js lib/a.js lib.js')
const NAMES = words('p p p q q @o/r own .odd @o fs #p a%b')
const SUBPATHS = ['', '', '', '', ...words('/a /a.js /a.js /lib /lib/ /lib/a.js / /. /none /a.js?raw /../p@1/a.js /package.json')]

function manifest() {
  if (r.chance(0.02)) return '{'
  const target = () => r.pick(['./a.js', './a.js', './lib/a.js', './none.js', './lib', null, { import: './a.js', require: './main.js' }])
  return JSON.stringify(r.members({
    name: () => r.pick(['own', 'p']),
    main: () => r.pick(words('main.js main lib none')),
    browser: () => r.members({ '.': () => './a.js', p: () => 'q', './a.js': () => r.pick(['p/lib', false]) }, 0.4),
    exports: () => (r.chance(0.3) ? target() : r.members({ '.': target, './a': target, './*': () => './*' }, 0.7)),
    imports: () => r.members({ '#a': target, '#p': () => r.pick(['p', 'q/a.js', 'own', 'fs']) }, 0.7),
  }, 0.45))
}

function packageMap(root, toRoot, sharesHome) {
  const homes = r.some([...HOMES, 'store/missing/', 'link/', 'store/single.js'], 0.85)
  if (sharesHome) homes.push(r.pick(homes))
  const ids = homes.map((_, index) => (index === 0 ? '' : `id${index}`))
  const spelled = (home) => r.pick([toRoot + home, toRoot + home, toRoot + encodeURI(home), pathToFileURL(`${root}/${home}`).href])
  const entry = (home) => ({
    url: spelled(home).replace(/(?<!\.)\/$/, ''),
    ...r.members({ dependencies: () => Object.fromEntries(r.some(NAMES, 0.7).map((name) => [name, r.pick(ids)])) }, 0.95),
  })
  const packages = Object.fromEntries(homes.map((home, index) => [ids[index], entry(home)]))
  const faults = [{ url: '' }, { url: 7 }, { url: undefined }, { url: 'node:fs' }, { url: './a%2Fb' }, { url: '//localhost:1/' },
    { dependencies: { p: 'nowhere', q: ids[0] } }, { dependencies: { p: 7 } }, { dependencies: null }, { dependencies: 'p' }]
  if (r.chance(0.15)) Object.assign(packages[r.pick(ids)], r.pick(faults))
  return r.chance(0.03) ? r.pick(['{', '{}', '{"packages": 7}']) : JSON.stringify({ packages })
}

function specifier() {
  return r.chance(0.12) ? r.pick(words('./a.js ./lib .. ..x #a #p #none node:fs node:none none')) : r.pick(NAMES) + r.pick(SUBPATHS)
}

function askNode(map, requests) {
  const flags = ['--no-warnings', '--expose-internals', `--experimental-package-map=${map}`]
  if (requests[0].options.preserveSymlinks) flags.push('--preserve-symlinks')
  const judge = path.join(__dirname, 'package-map-judge.js')
  process.stdout.write(execFileSync(process.execPath, [...flags, judge], { input: JSON.stringify(requests) }))
}

function askEnhanced(resolver, importer, request) {
  let result
  resolver.resolve({}, path.dirname(importer), request, {}, (error, _, found) => (result = error ? undefined : found))
  if (!result) return { error: { code: '*' } }
  return { url: result.path === false ? 'empty:' : pathToFileURL(result.path).href + result.query + result.fragment }
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/${r.pick(['app', 'my app'])}-${index}`
  const [place, given] = r.pick([['map.json', 'map.json'], ['meta/map.json', 'meta/map.json'], ['meta/map.json', 'map-link.json']])
  const sharesHome = r.chance(0.08)
  const files = { [place]: packageMap(root, place === 'map.json' ? './' : '../', sharesHome), 'linked/kept': '', 'store/single.js': '' }
  for (const home of HOMES) {
    for (const file of ['m.js', ...r.some(FILES, 0.7)]) files[home + file] = ''
    if (r.chance(0.8)) files[`${home}package.json`] = manifest()
  }
  if (r.chance(0.3)) files['store/p@1.js'] = ''
  write(root, { files, links: { link: 'linked', 'map-link.json': place } })
  const map = `${root}/${given}`
  const importer = () => `${root}/${r.pick(HOMES)}${r.pick(['', '', 'lib/'])}m.js`

  const options = { packageMap: pathToFileURL(map).href, preserveSymlinks: r.chance(0.15) }
  askNode(map, Array.from({ length: 150 }, () => (
    { algorithm: r.pick(['node-esm', 'node-cjs']), specifier: specifier(), parent: pathToFileURL(importer()).href, options })))

  // enhanced-resolve fails on a malformed package.json even where it needs none of its fields.
  if (Object.values(files).includes('{')) continue
  // Where a package has no package.json in or above it, enhanced-resolve takes the importer's.
  if (!files['package.json']) continue
  for (let round = 0; round < 4; round++) {
    const isInline = r.chance(0.2) && files[place].startsWith('{"packages":{')
    const chosen = {
      packageMap: isInline ? { configFile: path.join(root, place, '../unwritten.json'), ...JSON.parse(files[place]) } : map,
      ...r.members({
        aliasFields: () => ['browser'], conditionNames: () => ['import'], fallback: () => ({ none: 'p', q: './a' }), alias: () => ({ own: 'q' }),
        fullySpecified: () => true, preferRelative: () => true, symlinks: () => given !== place,
      }, 0.3),
    }
    const resolver = ResolverFactory.createResolver({ ...chosen, fileSystem: fs, useSyncFileSystemCalls: true })
    for (let i = 0; i < 25; i++) {
      const [from, request] = [importer(), specifier()]
      // A browser field's import goes by its directory here, and there by the package that was entered.
      if (chosen.aliasFields && (sharesHome || request.includes('/../'))) continue
      const expect = askEnhanced(resolver, from, request)
      console.log(JSON.stringify({ algorithm: 'bundler', specifier: request, parent: pathToFileURL(from).href, options: chosen, expect }))
    }
  }
}
