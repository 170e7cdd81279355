// Writes generated projects to disk.
'use strict'
const fs = require('node:fs')
const path = require('node:path')

function write(root, { files, links = {} }) {
  const inFolder = (file) => {
    fs.mkdirSync(path.dirname(`${root}/${file}`), { recursive: true })
    return `${root}/${file}`
  }
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(inFolder(file), text)
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, inFolder(link))
}

module.exports = { write }
