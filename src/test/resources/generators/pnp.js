// Has Yarn install random projects from a registry on loopback, and prints batch cases with the
// answers of Yarn's loaders, of enhanced-resolve, and of TypeScript as Yarn patches it.
// Usage: node pnp.js YARN_PACKAGE FOLDER SEED PROJECTS
'use strict'
const fs = require('node:fs')
const http = require('node:http')
const path = require('node:path')
const { execFile, execFileSync } = require('node:child_process')
const { promisify } = require('node:util')
const files = require('./files.js')
const { randomSource, words } = require('./projects.js')

const [yarn, folder, seed, count] = process.argv.slice(2)
const references = path.join(yarn, '../..')
const r = randomSource(Number(seed))
const run = promisify(execFile)
const NAMES = words('a b c d @s/e @s/f react-scripts @types/a @types/s__e @types/typed')
const VERSIONS = words('1.0.0 2.0.0')
const FILES = words('index.js index.d.ts main.js sync.js lib/index.js lib/x.js lib/x.d.ts lib/y.json lib.js esm/x.mjs')
const SUBPATHS = ['', '', '', '', '', ...words('/lib /lib/ /lib/x /lib/x.js /lib/y /main.js /package.json /none')]
const OTHERS = words('alias typed one two portal linked loose root pnpapi fs #dep #own ./lib ./lib/x ./main.js two/link.js')
// Yarn takes long to patch TypeScript, and these two share the result through the global cache.
const PROJECTS_WITH_TYPESCRIPT = [0, 2]

function write(root, contents, links) {
  const texts = Object.entries(contents).map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)])
  files.write(root, { files: Object.fromEntries(texts), links })
}

const some = (names, chance, value) => Object.fromEntries(names.filter(() => r.chance(chance)).map((name) => [name, value(name)]))

function writePackage(root, name, fields = {}) {
  const others = NAMES.filter((other) => other !== name)
  // Yarn itself overflows its stack on some circles of peers, so a package needs only later ones.
  const later = NAMES.slice(NAMES.indexOf(name) + 1)
  const alias = some(later.length > 0 ? ['alias'] : [], 0.3, () => `npm:${r.pick(later)}@1.0.0`)
  const dependencies = { ...some(later, 0.3, () => r.pick(VERSIONS)), ...alias }
  const manifest = {
    name,
    ...some(['main'], 0.6, () => r.pick(words('main.js lib ./lib/x none'))),
    ...some(['exports'], 0.3, () => ({ '.': { 'module-sync': './sync.js', import: './esm/x.mjs', default: './main.js' }, './lib/*': './lib/*' })),
    imports: { '#dep': r.pick(others), '#own': './lib/x.js' },
    peerDependencies: some(later.filter((other) => !dependencies[other]), 0.15, () => '*'),
    ...fields,
    dependencies: { ...dependencies, ...fields.dependencies }
  }
  write(root, { ...some(FILES, 0.8, () => ''), ...some(['lib/package.json'], 0.3, () => ({ main: 'x' })), 'package.json': manifest })
  return manifest
}

async function startRegistry() {
  const published = {}
  const server = http.createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1))
    if (name.endsWith('.tgz')) return response.end(fs.readFileSync(`${folder}/registry/${name}`))
    response.writeHead(published[name] ? 200 : 404).end(JSON.stringify({ name, 'dist-tags': {}, versions: published[name] }))
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  const url = `http://127.0.0.1:${server.address().port}`
  const publish = (directory, manifest) => {
    const tarball = `${manifest.name.replace('/', '-')}-${manifest.version}.tgz`
    execFileSync('tar', ['-czf', `${folder}/registry/${tarball}`, '-C', path.dirname(directory), path.basename(directory)])
    published[manifest.name] = { ...published[manifest.name], [manifest.version]: { ...manifest, dist: { tarball: `${url}/${tarball}` } } }
  }
  for (const name of NAMES) {
    for (const version of VERSIONS) {
      const directory = `${folder}/registry/${name}-${version}`
      publish(directory, writePackage(directory, name, { version }))
    }
  }
  publish(`${references}/typescript`, { name: 'typescript', version: require(`${references}/typescript/package.json`).version })
  return { server, url }
}

function writeProject(root, index, registry) {
  writePackage(root, 'root', {
    workspaces: ['packages/*'],
    dependencies: {
      one: 'workspace:*',
      portal: `portal:../portal${index}`,
      linked: 'link:./linked',
      ...(PROJECTS_WITH_TYPESCRIPT.includes(index) && { typescript: '*' })
    },
    dependenciesMeta: some(NAMES, 0.2, () => ({ unplugged: true }))
  })
  writePackage(`${root}/packages/one`, 'one', { dependencies: { two: 'workspace:*' } })
  writePackage(`${root}/packages/two`, 'two', { peerDependencies: { d: '*' } })
  write(`${root}/packages/two`, { 'target.js': '' }, { 'link.js': 'target.js' })
  writePackage(`${root}/../portal${index}`, 'portal')
  write(root, {
    'linked/index.js': '',
    'linked/package.json': {},
    'ignored/node_modules/loose/index.js': '',
    'some/node_modules/loose/index.js': '',
    'folder/node_modules/loose/index.js': '',
    'yarn.lock': '',
    '.yarnrc.yml': {
      npmRegistryServer: registry,
      npmMinimalAgeGate: 0,
      unsafeHttpWhitelist: ['127.0.0.1'],
      globalFolder: `${folder}/global`,
      enableGlobalCache: index % 3 !== 1,
      enableTelemetry: false,
      enableImmutableInstalls: false,
      pnpEnableEsmLoader: true,
      pnpEnableInlining: index % 2 === 0,
      pnpFallbackMode: words('dependencies-only all none')[index % 3],
      pnpMode: index % 4 < 2 ? 'strict' : 'loose',
      pnpIgnorePatterns: ['ignored/**', 'some/m.*', 'folder']
    }
  })
  write(folder, { 'tsconfig.json': { compilerOptions: { module: 'esnext', moduleResolution: 'bundler' } } })
}

async function main() {
  const { server, url } = await startRegistry()
  // Yarn takes settings and proxies from the environment, and none of this machine's may count.
  const env = { PATH: process.env.PATH, HOME: folder }
  for (let index = 0; index < Number(count); index++) {
    const root = `${folder}/${index % 2 ? 'my app é' : 'app'}${index}`
    writeProject(root, index, url)
    await run(process.execPath, [`${yarn}/bin/yarn.js`, 'install'], { cwd: root, env })
    const specifiers = [...OTHERS, ...NAMES.flatMap((name) => [name, name + r.pick(SUBPATHS), name + r.pick(SUBPATHS)])]
    const flags = ['--no-warnings', '--experimental-import-meta-resolve', '-r', './.pnp.cjs', '--loader', './.pnp.loader.mjs']
    write(root, { 'judge.mjs': fs.readFileSync(`${__dirname}/pnp-judge.mjs`, 'utf8') })
    const judge = ['judge.mjs', references, `${folder}/tsconfig.json`, ...specifiers]
    process.stdout.write((await run(process.execPath, [...flags, ...judge], { cwd: root, env, maxBuffer: 1 << 28 })).stdout)
  }
  server.close()
}

main()
