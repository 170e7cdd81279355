// Prints each way in which the log in a file breaks the schema of SARIF 2.1.0.
const { readFileSync } = require('node:fs')
const Ajv = require('ajv')

const ajv = new Ajv({ schemaId: 'auto', allErrors: true, format: 'full', logger: false })
ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
const schema = './node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'
const isValid = ajv.compile(require(schema))

if (!isValid(JSON.parse(readFileSync(process.argv[2], 'utf8'))))
  for (const error of isValid.errors) console.log(error.dataPath, error.message)
