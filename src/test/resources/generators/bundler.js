// Writes random projects into a folder, and prints batch cases with the answers of enhanced-resolve.
// Usage: node bundler.js ENHANCED_RESOLVE_PACKAGE FOLDER SEED PROJECTS
'use strict'
const fs = require('node:fs')
const { pathToFileURL } = require('node:url')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [enhancedResolve, folder, seed, count] = process.argv.slice(2)
const { ResolverFactory } = require(enhancedResolve)
const r = randomSource(Number(seed))
const HOMES = ['', 'src/', 'node_modules/p/', 'node_modules/@o/q/', 'vendor/r/', 'linked/']
const FILES = words('index.js index.ts main.js a.js a.ts a.json a.js.ts a#b.js web.js ui/index.js ui/a.vue ui/a.js ui.js')
const PATHS = words('a a.js a.json a#b a.js#b a?raw a.js?raw#b web ui ui/ ui/a ui/a.vue ui/index index main none a\0#b a\0#b.js?raw \0a.js')
const NAMES = words('p p @o/q r s own')

const relative = () => `./${r.pick(PATHS)}`
const target = (star) =>
  r.chance(0.3) ? r.members({ import: () => target(star), browser: () => target(star), default: () => target(star) }, 0.6)
    : r.chance(0.1) ? [r.pick([null, '../a.js', './none.js']), target(star)].filter((item) => item !== null)
    : r.pick(star ? ['./*', './*.js', './ui/*', './*.js?at=/', null] : ['./a.js', './a', './web.js', './ui', './none.js', './a.js?at=/', './a.js#/', './ui/?raw', './a\0#b.js', null])

function fields() {
  const replacement = () => r.pick([false, './web.js', './web', 'r', './none'])
  return r.members({
    main: () => r.pick(words('main.js ./main ui ui/ . none')),
    module: () => r.pick(words('a.js ui/a none')),
    browser: () => (r.chance(0.3) ? 'web.js' : Object.fromEntries(r.some(words('. ./a.js a.json ./index.js ./ui ./ui/a ui/index.js p p/a s'), 0.25).map((key) => [key, replacement()]))),
    exports: () => (r.chance(0.2) ? target() : r.members({ '.': target, './a': target, './a.js': target, './*': () => target(true), './ui/': () => './ui/' }, 0.6)),
    imports: () => r.members({ '#a': target, '#p': () => r.pick(['p', 'p/a', '#a']), '#ui/*': () => target(true) }, 0.7),
  }, 0.45)
}

const manifest = (name) => JSON.stringify({ name, ...fields(), inner: r.pick([fields(), fields(), null, 'text']) })
const perhapsNested = (names) => names.flatMap((name) => r.pick([[name], [name], [['inner', name]], [['inner', name], name]]))

function options(root) {
  const place = () => r.pick([false, 'p', 'p/ui', 'r', './a', `${root}/src`, `${root}/src/ui/`, `${root}/web.js`, ['none', `${root}/src`]])
  const aliases = () => Object.fromEntries([
    ...r.some(['p', 'p$', 's', 's/ui', '@o', 'own/', `${root}/a.js`, `${root}/src/ui`], 0.25).map((key) => [key, place()]),
    ...r.some([['~*', `${root}/src/*`], ['s/*.js', 'p/*']], 0.3),
  ])
  const flag = () => r.chance(0.7)
  return r.members({
    alias: aliases,
    fallback: aliases,
    aliasFields: () => perhapsNested(['browser']),
    mainFields: () => perhapsNested(r.some(words('browser module main'), 0.7)),
    mainFiles: () => r.some(words('main index'), 0.7),
    extensions: () => r.some(['.js', '.ts', '.json', '.vue', ''], 0.6),
    extensionAlias: () => ({ '.js': r.pick([['.ts', '.js'], ['.js', '.ts'], '.ts']) }),
    extensionAliasForExports: flag,
    conditionNames: () => r.some(words('import browser'), 0.6),
    modules: () => r.some(['node_modules', 'vendor', `${root}/src`], 0.8),
    roots: () => r.some([root, `${root}/src`], 0.7),
    ...r.members({
      enforceExtension: () => flag, fullySpecified: () => flag, preferRelative: () => flag, preferAbsolute: () => flag, symlinks: () => () => false,
      exportsFields: () => () => perhapsNested(r.some(['exports'], 0.7)), importsFields: () => () => perhapsNested(['imports']),
      restrictions: () => () => r.some([`${root}/${r.pick(['src', 'node_modules'])}`, { regex: r.pick(['\\.js$', '/(ui|p)/']) }], 0.6),
    }, 0.3),
  }, 0.45)
}

function specifier(root) {
  if (r.chance(0.1)) return r.pick(['.', '..', './', '../', '#a', '#p', '#ui/a', '#ui/a.js', '#none', '~a', '~ui'])
  if (r.chance(0.3)) return r.pick(['./', './', '../', '/', `${root}/`, '']) + r.pick(PATHS)
  return r.pick(NAMES) + r.pick(['', '', '?raw', '/', relative().slice(1), relative().slice(1), relative().slice(1)])
}

function answer(resolver, directory, request) {
  let result
  resolver.resolve({}, directory, request, {}, (error, _, found) => (result = error ? undefined : found))
  if (!result) return { error: { code: '*' } }
  return { url: result.path === false ? 'empty:' : pathToFileURL(result.path).href + (result.query ?? '') + (result.fragment ?? '') }
}

for (let index = 0; index < Number(count); index++) {
  const root = `${folder}/${r.pick(['app', 'my app', '100%25'])}-${index}`
  const files = { 'linked/kept': '' }
  for (const home of HOMES) {
    for (const file of r.some(FILES, 0.6)) files[home + file] = ''
    if (r.chance(home === 'src/' ? 0.2 : 0.9)) files[`${home}package.json`] = manifest(home === '' ? 'own' : home.split('/').at(-2))
  }
  write(root, { files, links: { 'node_modules/s': '../linked' } })
  for (let round = 0; round < 10; round++) {
    const chosen = options(root)
    const restrictions = chosen.restrictions?.map((rule) => (rule.regex ? new RegExp(rule.regex) : rule))
    const resolver = ResolverFactory.createResolver({ ...chosen, restrictions, fileSystem: fs, useSyncFileSystemCalls: true })
    for (let i = 0; i < 20; i++) {
      const directory = `${root}/${r.pick(HOMES)}`
      const request = specifier(root)
      const expect = answer(resolver, directory.slice(0, -1), request)
      console.log(JSON.stringify({ algorithm: 'bundler', specifier: request, parent: `${pathToFileURL(directory).href}m.js`, options: chosen, expect }))
    }
  }
}
