// Writes random trees of style sheets into a folder, and prints which file a judge loads for the
// one import of each entry. The judge is sass, less or vite.
// Usage: node styles.js NODE_MODULES JUDGE FOLDER SEED PROJECTS
'use strict'
const fs = require('node:fs')
const { createRequire } = require('node:module')
const { write } = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [modules, judge, folder, seed, count] = process.argv.slice(2)
const load = createRequire(`${modules}/`)
const r = randomSource(Number(seed))
const SASS_FILES = words('a.scss _a.scss a.sass _a.sass a.css _a.css a.import.scss _a.import.sass a.import.css a/index.scss a/_index.scss a/_index.sass a/index.css a/_index.import.scss a/b.scss a/_b.scss a.b.scss _a.b.scss _index.scss index.css x-y.scss')
const LESS_FILES = words('a.less _a.less a/b.less a/b.c a.b.less a.B.less a.b2.less index.less x-y.less')
const CSS_FILES = words('a.css a/b.css a.b.css index.css x-y.css')
const FILES = { sass: SASS_FILES, less: LESS_FILES, vite: [...SASS_FILES.filter((file) => !file.includes('.import.')), ...LESS_FILES, ...CSS_FILES] }[judge]
const NAMES = {
  scss: words('a a a _a a.scss _a.scss a.sass a/b a/_b a/b.scss a.b a/index a/../a x-y none'),
  less: words('a a a _a a.less a/b a/b.less a/b.c a.B a.b2 a.b.less a/../a x-y none'),
  css: words('a a.css a.css a/b a/b.css a.b.css x-y.css none.css'),
}
const PACKAGES = ['p', '@s/q']

/** Each sheet says which file it is, so the output shows what was loaded. */
const sheet = (file) => (file.endsWith('.sass') ? `a\n  file: "${file}"\n` : `a { file: "${file}" }\n`)

/** Vite ranks the spellings of a name otherwise than sass does, so it is given only one of them. */
function someFiles() {
  const files = r.some(FILES, r.pick([0.08, 0.2, 0.5]))
  const stem = (file) => file.replace(/_|(\/_?index)?\.(s?css|sass|less)$/g, '')
  return judge === 'vite' ? new Map(files.map((file) => [stem(file), file])).values() : files
}

function manifest() {
  const target = () => `./${r.pick(FILES)}`
  const conditional = () => (r.chance(0.5) ? target() : r.members({ sass: target, less: target, style: target, default: target }, 0.6))
  const exports = () => r.members({ '.': conditional, './a': conditional, './a.scss': conditional, './_a.scss': conditional, './*': () => r.pick(['./*', './a/*', './*.scss']) }, 0.4)
  return JSON.stringify({ ...r.members({ sass: target, less: target, style: target, main: () => './main.js' }, 0.3), ...r.members({ exports }, 0.4) })
}

function specifier(language, app) {
  const name = r.pick(NAMES[language])
  if (r.chance(0.55)) return r.pick(['', '', './', '../', '../src/', ...(judge === 'vite' ? [`@/${app}/src/`] : [])]) + name
  return (judge === 'sass' ? 'pkg:' : '') + r.pick(PACKAGES) + (judge !== 'less' && r.chance(0.35) ? '' : `/${name.replace('a/../', '')}`)
}

function entry(app) {
  const extension = r.pick({ sass: ['scss', 'scss', 'sass'], less: ['less'], vite: ['scss', 'less', 'css'] }[judge])
  const rule = extension.endsWith('ass') || extension === 'scss' ? r.pick(['use', 'forward', 'import']) : 'import'
  const written = specifier(extension === 'sass' ? 'scss' : extension, app)
  const namespace = rule === 'use' ? ' as it' : ''
  return { extension, text: `@${rule} "${written}"${namespace}${extension === 'sass' ? '' : ';'}\n` }
}

/** Each takes a project's root, and returns a function that compiles one of its files. */
const JUDGES = {
  sass(root, loadPaths) {
    const sass = load('sass')
    const options = { loadPaths, importers: [new sass.NodePackageImporter(root)], logger: sass.Logger.silent }
    return (file) => sass.compile(file, options).css
  },
  less(root, paths) {
    const less = load('less')
    return async (filename) => (await less.render(fs.readFileSync(filename, 'utf8'), { filename, paths })).css
  },
  async vite(root, loadPaths) {
    const vite = load('vite')
    const preprocessorOptions = { scss: { loadPaths, silenceDeprecations: ['import'] }, less: { paths: loadPaths } }
    // Vite keeps the aliases of its first config, so one alias serves all projects.
    const options = { root, configFile: false, logLevel: 'silent', resolve: { alias: { '@': folder } }, css: { preprocessorOptions, preprocessorMaxWorkers: 0 } }
    const config = await vite.resolveConfig(options, 'build')
    return async (file) => (await vite.preprocessCSS(fs.readFileSync(file, 'utf8'), file, config)).code
  },
}

async function outcome(compile, file) {
  try {
    return { loaded: /file: "(.*?)"/.exec(await compile(file))?.[1] ?? null }
  } catch (error) {
    return { error: String(error.message).split('\n')[0] }
  }
}

async function main() {
  for (let index = 0; index < Number(count); index++) {
    const root = `${folder}/app-${index}`
    const files = { 'package.json': '{}', 'one/two/.keep': '' }
    for (const home of ['', 'src/', 'one/', 'one/two/', ...PACKAGES.map((name) => `node_modules/${name}/`)]) {
      // A file that a manifest names has no twin for the import rule: see spec/project-rules.md.
      const isLeftOut = (file) => home.startsWith('node_modules/') && file.includes('.import.')
      for (const file of someFiles()) if (!isLeftOut(file)) files[home + file] = sheet(home + file)
    }
    for (const name of PACKAGES) {
      files[`node_modules/${name}/package.json`] = judge === 'less' ? '{}' : manifest()
      files[`node_modules/${name}/main.js`] = ''
    }
    const entries = Array.from({ length: 40 }, () => entry(`app-${index}`)).map(({ extension, text }, i) => [`src/entry-${i}.${extension}`, text])
    write(root, { files: { ...files, ...Object.fromEntries(entries) } })
    const loadPaths = r.some([`${root}/one`, `${root}/one/two`], 0.5)
    if (judge === 'less') loadPaths.push(`${root}/node_modules`)
    const compile = await JUDGES[judge](root, loadPaths)
    for (const [file] of entries) console.log(JSON.stringify({ root, loadPaths, file, ...(await outcome(compile, `${root}/${file}`)) }))
  }
  process.exit()
}

main()
