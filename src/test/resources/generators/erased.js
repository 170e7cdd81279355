// Prints random TypeScript files, each with the specifiers that are gone once a judge has compiled
// it. The judge is tsc, verbatim (tsc with verbatimModuleSyntax) or node.
// Usage: node erased.js NODE_MODULES JUDGE FOLDER SEED FILES
'use strict'
const { createRequire, stripTypeScriptTypes } = require('node:module')
const { randomSource } = require('./projects.js')

const [modules, judge, , seed, count] = process.argv.slice(2)
const ts = createRequire(`${modules}/`)('typescript')
const r = randomSource(Number(seed))
const list = (text) => text.trim().split(/\s*\n\s*|\s+¦\s+/)

// "N" is an imported name, and "S" the specifier. In the rest, T, E and B are a type, an expression and a statement.
const DECLARATIONS = list(`
  import N from S ¦ import { N } from S ¦ import { N } from S ¦ import * as N from S ¦ import { other as N } from S
  import { type other, N } from S ¦ import N, { type other } from S ¦ import { "a-b" as N } from S ¦ import { type as N } from S
  import type N from S ¦ import type { N } from S ¦ import type * as N from S ¦ import { type N } from S ¦ import { type other as N } from S
  import S ¦ import {} from S ¦ export {} from S ¦ export * from S ¦ export type * from S ¦ export { x as N } from S
  export type { N } from S ¦ export { type N } from S ¦ export * as N from S ¦ import N from S with { type: "json" }`)
const TYPES = list(`
  N ¦ N ¦ string ¦ N.Member ¦ typeof N ¦ keyof N ¦ Array<T> ¦ Map<T, T> ¦ (T)[] ¦ [T, T?] ¦ [first: T, ...rest: (T)[]] ¦ (T) | (T) ¦ (T) & (T)
  { a: T; b?(c: T): T } ¦ (a: T) => T ¦ new (a: T) => T ¦ <P extends N>(a: P) => T ¦ N extends N ? T : T ¦ { [K in keyof N]?: T }
  \`a\${N}b\` ¦ N["a"] ¦ readonly N[] ¦ void ¦ -1 ¦ N<N<T>>`)
const EXPRESSIONS = list(`
  1 ¦ a ¦ a ¦ "N" ¦ /N/ ¦ a.N ¦ a?.N ¦ N ¦ N.a ¦ f(E, E) ¦ f<T>(E) ¦ new C<T>(E) ¦ a?.<T>(E) ¦ ((E) as T) ¦ ((E) satisfies T) ¦ (E)! ¦ ((E) as const)
  (a ? E : E) ¦ (a ? (E) : b) ¦ ((E) ?? (E)) ¦ (a < (E)) ¦ ((E) && a) ¦ [E, ...E] ¦ ({ N: E }) ¦ ({ a: E, [E]: 1 }) ¦ ({ N(a: T): T { B } }) ¦ ({ get N(): T { return E } })
  ((a: T, b?: T) => E) ¦ ((a: T = E): N => { B }) ¦ (async <P,>({ a }: T): Promise<T> => E) ¦ (function <P = T>(this: T) { B }) ¦ \`N\${E}\` ¦ f<T>\`N\` ¦ typeof (E)
  (class extends (E) {}) ¦ (f<T>) ¦ ({ N }) ¦ ((a): a is N => E)`)
const JSX = list('<N /> ¦ <N.a b={E} /> ¦ <a N="N">N {E}</a> ¦ <C<T> a={E} /> ¦ <><N>a</N></>')
const STATEMENTS = list(`
  f(E); ¦ f(E)¶ ¦ { let a: T; } ¦ { const a: T = E, b: T = E; } ¦ { let a!: T¶ } ¦ { const { N: a, b = E }: T = E; } ¦ { type A<P = T> = T; } ¦ { type A = T¶f(E) }
  { interface I<P> extends N, N<T> { a: T; N(): T } } ¦ { function g<P extends T>(a: T, ...b: (T)[]): T { B } } ¦ { function g(a: T): T; function g(a) {} }
  { class D<P> extends C<T> implements N, N<T> { N: T; a?: T = E; static b = E¶ private c(d: T): T { B } } }
  { abstract class D { abstract N(a: T): T; declare a: T; [b: string]: T; [E] = 1; static { B } get c(): T { return E } } }
  if (E) { B } else { B } ¦ for (const a of E) { B } ¦ switch (E) { case E: B default: B } ¦ try { B } catch (e: any) { B } ¦ N: for (;;) break;`)
const AT_TOP = list(`
  export const ID: T = E; ¦ export type ID = T; ¦ export interface ID { a: T } ¦ export { N as ID }; ¦ export type { N as ID }; ¦ export { type N as ID };
  declare const ID: T; ¦ declare function ID(a: T): T; ¦ declare class ID extends N { a: T } ¦ declare module "ID" { interface A { a: T } const b: T }
  declare global { var ID: T } ¦ namespace ID { export type A = T }`)
const NOT_STRIPPED = list(`
  enum ID { c, b = E } ¦ namespace ID { export const a: T = E } ¦ class ID { constructor(private a: T, readonly b = E) {} } ¦ @f(E) class ID { @N() a: T }`)

function file(extension) {
  const names = Array.from({ length: 8 }, (_, i) => `Name${i}`)
  const declarations = names.map((name) => r.pick(DECLARATIONS).replace(/\bS\b/, `"${name}"`).replace(/\bN\b/, name).replaceAll('other', `other${name}`))
  const casts = judge === 'node' ? [] : ['(<N>(E))']
  const forms = { T: TYPES, E: [...EXPRESSIONS, ...(extension === 'tsx' ? JSX : casts)], B: STATEMENTS }
  const leaves = { T: 'N', E: 'a', B: ';' }
  const fill = (text, depth) => text.replace(/\b[TEB]\b/g, (hole) => (depth > 3 || r.chance(depth / 5) ? leaves[hole] : fill(r.pick(forms[hole]), depth + 1)))
  const top = [...STATEMENTS, ...AT_TOP, ...(judge === 'node' ? [] : NOT_STRIPPED)]
  const body = [0, 1, 2].map((i) => fill(r.pick(top), 0).replaceAll('ID', `id${i}`))
  // A name that only stands for types is never used as a value.
  const usable = names.filter((_, i) => !/type (?!as)(?!other\w+(, | }))/.test(declarations[i].replace(/ with .*/, '')))
  return [...declarations, ...body].join('\n').replace(/\bN\b/g, () => r.pick([...usable, 'Global'])).replaceAll('¶', '\n')
}

/** Returns null for the few files whose syntax the judge refuses. */
function compile(name, text) {
  try {
    if (judge === 'node') return stripTypeScriptTypes(text)
  } catch {
    return null
  }
  const compilerOptions = { module: 'preserve', target: 'esnext', jsx: 'react-jsx', experimentalDecorators: true, verbatimModuleSyntax: judge === 'verbatim' }
  const output = ts.transpileModule(text, { fileName: name, compilerOptions, reportDiagnostics: true })
  return output.diagnostics.length > 0 ? null : output.outputText
}

for (let i = 0; i < Number(count); i++) {
  const name = judge !== 'node' && r.chance(0.3) ? 'a.tsx' : 'a.ts'
  const text = file(name.slice(2))
  const kept = compile(name, text)
  if (kept === null) continue
  const erased =  Array.from({ length: 8 }, (_, n) => `Name${n}`).filter((specifier) => !new RegExp(`(from|import) "${specifier}"`).test(kept))
  console.log(JSON.stringify({ name, text, erased: erased.join(' ') }))
}
