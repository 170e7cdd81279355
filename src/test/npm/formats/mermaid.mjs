// Parses the diagram in a file as Mermaid does. It prints the diagram's type, or fails.
import { readFileSync } from 'node:fs'
import { JSDOM } from 'jsdom'

// Mermaid cleans each label with a library that needs a DOM when it loads.
globalThis.window = new JSDOM('').window
globalThis.document = window.document
const { default: mermaid } = await import('mermaid')

const { diagramType } = await mermaid.parse(readFileSync(process.argv[2], 'utf8'))
console.log(diagramType)
