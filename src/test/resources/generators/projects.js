// Makes random TypeScript projects that use every option and manifest field of module resolution.
'use strict'

function randomSource(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1
  const next = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const chance = (odds) => next() < odds
  const pick = (items) => items[Math.floor(next() * items.length)]
  const shuffled = (items) => items.map((item) => [next(), item]).sort((a, b) => a[0] - b[0]).map(([, item]) => item)
  const some = (items, odds) => shuffled(items.filter(() => chance(odds)))
  const members = (makers, odds) => Object.fromEntries(some(Object.entries(makers), odds).map(([key, make]) => [key, make()]))
  return { chance, pick, some, members }
}

const words = (text) => text.split(' ')
const EXTENSIONS = words('.ts .tsx .d.ts .js .jsx .mts .d.mts .mjs .cts .d.cts .cjs .json .d.json.ts .d.css.ts .ios.ts .ios.js .js.ts')
const WRITTEN = ['', '', '', '', '.js', '.js', '.js', ...words('.ts .d.ts .tsx .jsx .mjs .mts .d.mts .cjs .json .css /')]
const STEMS = ['x', 'index', 'lib/x', 'lib/index', 'src/x', 'dist/x', 'v5/x', 'v5/index', 'v5/lib/x', 'lib/é #%41']
const RANGES = ['*', '>=4.2', '<5.9', '<=5.9', '>5.9', '~5.8', '~5.9.1', '^5.1', '^4', '5.x', '=5.9.3', '5.9.3-beta', '>5.9.3-rc.1',
  '>= 4', 'v5', '4 - 5', '3 - 5.9.2', '<4 || >=5.5', '>=5 <5.4', '>=4 || nope', '', '>*', '~5', '05', '>=5.10', '^5.9.4', '5.9.3+b',
  '>=7', '<7', '~7.1', '^7.0.1', '7.x', '6 - 7.1.1', '>7.1.2-rc.1', '<=7.1']
const CONDITIONS = words('types import require node default default custom browser')
const MISFITS = [null, null, 7, true, false, '', [], {}]
const PACKAGES = words('node_modules/a/ node_modules/@s/c/ node_modules/@types/a/ node_modules/@types/s__c/ src/node_modules/a/ store/b/ typings/a/')

function target(r, star, bare, depth = 0) {
  if (depth < 2 && r.chance(0.4)) {
    const keys = r.some([...CONDITIONS, `types@${r.pick(RANGES)}`], 0.4)
    return Object.fromEntries(keys.map((key) => [key, target(r, star, bare, depth + 1)]))
  }
  if (depth < 2 && r.chance(0.12)) return [target(r, star, bare, depth + 1), target(r, star, bare, depth + 1)]
  if (r.chance(0.06)) return r.pick([...MISFITS, '../x.js', './lib/../x.js', './node_modules/a/x.js', './/x.js', '.\\x.js', './lib\\x.js'])
  if (r.chance(bare ? 0.25 : 0.02)) return r.pick(star === '*' ? ['a/*', 'b/*', '@app/*'] : ['a', 'b', 'b/', 'app/x', '.', '#lib/x'])
  if (star === '/') return r.pick(['./', './lib/', './dist/', './lib'])
  if (star === '*') return r.pick(['./*', './lib/*', './dist/*', './*/index', './out/*']) + r.pick(WRITTEN)
  return `./${r.pick([...STEMS, 'dist/src/x', 'out/x', 'dist/lib/x'])}${r.pick(['.js', '.js', '.d.ts', r.pick(WRITTEN)])}`
}

function subpathMap(r, keys, bare) {
  const starOf = (key) => (key.includes('*') ? '*' : key.endsWith('/') ? '/' : '')
  return Object.fromEntries(r.some(keys, 0.6).map((key) => [key, target(r, starOf(key), bare)]))
}

function patterns(r, keys, places) {
  const paths = () => (r.chance(0.04) ? r.pick(['v5/*', {}, 3]) : r.some(places, 0.25))
  return Object.fromEntries(r.some(keys, 0.4).map((key) => [key, paths()]))
}

function manifest(r, name) {
  const entry = () => (r.chance(0.1) ? r.pick([...MISFITS, '.', './', 'lib', 'lib/', '../x', 'gone/x', 'lib\\x']) : r.pick(STEMS) + r.pick(WRITTEN))
  const versioned = () => patterns(r, ['*', '*', 'x', 'index', 'lib/*', '*.d.ts', 'index.d.ts'], ['v5/*', 'v5/x', '*', 'lib/*.d.ts', 'x.js', 'v5'])
  const fields = r.members({
    type: () => r.pick(['module', 'module', 'commonjs', 1]),
    main: entry,
    types: entry,
    typings: entry,
    typesVersions: () => Object.fromEntries(r.some(RANGES, 0.12).map((range) => [range, r.chance(0.05) ? 'x' : versioned()])),
    exports: () => (r.chance(0.25) ? target(r, '') : subpathMap(r, words('. . ./x ./x.js ./* ./*.js ./lib/* ./lib/ ./ ./*/x ./x* ./l*b/*'))),
  }, 0.42)
  if (r.chance(0.7)) fields.imports = subpathMap(r, words('#x #* #lib/* #lib/ #*.js #/x'), true)
  const text = JSON.stringify({ name: r.chance(0.95) ? name : r.pick(['', 5, `${name}/`]), ...fields })
  if (r.chance(0.9)) return text
  const loose = [`// note\n${text}`, text.replace(/}$/, ',}'), `\ufeff${text}`]
  return r.pick([...loose, ...loose, `<<<<<<< HEAD\n${text}`, text.slice(0, -1), text.replace('"name"', "'name'"), '', 'null', `[${text}]`])
}

function compilerOptions(r, up) {
  const place = (name) => r.pick([up + name, up + name, '${configDir}/' + name, `${up}${name}/`, (up + name).replace(/\//g, '\\')])
  const flag = () => r.chance(0.6)
  const options = r.members({
    target: () => r.pick(['es5', 'ES2020']),
    baseUrl: () => place(r.pick(['.', 'src', 'node_modules'])),
    paths: () => patterns(r, words('a * @app/* @app/*.js @app/lib/* b/* *x #x *.*.* /*'),
      [...words('* src/* lib/*.ts x.json lib/x store/b store/b/* node_modules/b/*').map(place), '*', 'lib/']),
    rootDirs: () => r.some(['.', 'src', 'lib', 'store/b', 'gone'], 0.5).map(place),
    typeRoots: () => r.some(['typings', 'node_modules/@types', 'store'], 0.6).map(place),
    moduleSuffixes: () => r.pick([['.ios', ''], ['', '.ios'], ['.ios'], []]),
    customConditions: () => r.some(['custom', 'browser', 'import'], 0.5),
    outDir: () => place('dist'),
    declarationDir: () => place(r.pick(['out', 'dist'])),
    rootDir: () => place(r.pick(['.', 'src', 'lib'])),
    composite: flag,
    allowJs: flag,
    checkJs: flag,
    allowArbitraryExtensions: flag,
    preserveSymlinks: flag,
    resolveJsonModule: flag,
    resolvePackageJsonExports: flag,
    resolvePackageJsonImports: flag,
  }, 0.15)
  for (const key of Object.keys(options)) if (r.chance(0.12)) options[key] = r.pick(MISFITS)
  return options
}

// tsc refuses bundler unless "module" suits it, and what Resolvent does then is a listed departure.
function strategy(r) {
  const modules = words('CommonJS amd none es6 ESNext node16 Node18 node20 NodeNext preserve')
  const moduleResolution = r.pick([undefined, undefined, ...words('Classic node NODE10 node16 NodeNext bundler Bundler')])
  return { moduleResolution, module: r.pick(/bundler/i.test(moduleResolution) ? modules : [...modules, undefined, 'es1']) }
}

function addConfigs(r, files, isAllowed) {
  const bases = ['./config/base', './config/base.json', '.\\config\\more', './config', './gone', './tsconfig.json', './jsconfig.json',
    'shared', 'shared/strict', 'shared/strict.json', 'shared/tsconfig.json', 'gone', 'config/base', '#config', '']
  const write = (file, options, choices) => {
    const parents = r.some(choices, 1.3 / choices.length)
    const allowed = Object.fromEntries(Object.entries(options).filter(([key, value]) => isAllowed(key, value)))
    const text = JSON.stringify({ extends: parents.length === 1 ? parents[0] : parents, compilerOptions: allowed }, null, 1)
    files[file] = r.chance(0.03) ? '// empty' : `/* ${file} */ ${text.replace(/\n}$/, ',\n}')}`
  }
  const roots = words('tsconfig.json tsconfig.1.json tsconfig.2.json jsconfig.json').concat(r.some(['src/tsconfig.json'], 0.3))
  for (const file of roots) write(file, { ...compilerOptions(r, file.includes('/') ? '../' : './'), ...strategy(r) }, bases)
  write('config/base.json', compilerOptions(r, '../'), ['./more', '../tsconfig', 'shared', '..', './gone'])
  write('config/more.json', compilerOptions(r, '../'), ['./base', './more', '.', 'shared/strict'])
  for (const name of ['tsconfig', 'strict']) write(`store/shared/${name}.json`, compilerOptions(r, '../../'), ['./strict', '../../config/base', 'shared', 'gone'])
  files['store/shared/package.json'] = JSON.stringify({
    name: 'shared',
    ...r.members({
      tsconfig: () => r.pick(['strict', './strict.json', 'gone']),
      main: () => 'strict.json',
      exports: () => r.pick(['./strict.json', { './*': './*.json' }, { '.': { import: './gone.json', require: './strict.json' }, './*': './*' }]),
    }, 0.3),
  })
  return roots
}

function specifier(r) {
  const inside = () => r.pick([...STEMS, 'x', 'x', 'lib', 'lib', 'v5', 'index']) + r.pick(WRITTEN)
  if (r.chance(0.04)) return r.pick(['.', '..', './', '../', './lib/.', './lib/..', '.\\x', '..\\lib\\x', 'a\\x', 'a//x', 'a/../b', 'a/', '@s', '#', '#/x', 'node:fs', '', '.x', 'app/'])
  if (r.chance(0.25)) return r.pick(['./', './', '../', '../node_modules/b/', '/ROOT/']) + inside()
  if (r.chance(0.25)) return r.pick(['#x', '#x', '#x.js', `#${inside()}`])
  if (r.chance(0.12)) return r.pick(['', '@app/']) + inside()
  const name = r.pick(words('a a b @s/c app'))
  return r.chance(0.5) ? name : `${name}/${inside()}`
}

// Only the compiler options that isAllowed accepts are written.
function project(r, isAllowed = () => true) {
  const files = {}
  const density = r.pick([0.08, 0.2, 0.4])
  for (const home of ['', ...r.some(PACKAGES.filter((name) => name !== 'store/b/'), 0.6), 'store/b/']) {
    for (const stem of STEMS) for (const extension of r.some(EXTENSIONS, density)) files[home + stem + extension] = extension === '.json' ? '{}' : 'export {}'
    if (r.chance(0.88)) files[`${home}package.json`] = manifest(r, home === '' ? 'app' : home.includes('@s') ? '@s/c' : home.at(-2))
    if (r.chance(0.2)) files[`${home}lib/package.json`] = manifest(r, 'lib')
  }
  for (const file of r.some(words('node_modules/a.d.ts node_modules/a.js node_modules/@types/b.d.ts a.ts src.ts lib.ts'), 0.12)) files[file] = 'export {}'
  const links = { 'node_modules/b': '../store/b', 'node_modules/shared': '../store/shared' }
  return { files, links, configs: addConfigs(r, files, isAllowed) }
}

module.exports = { randomSource, project, specifier, words }
