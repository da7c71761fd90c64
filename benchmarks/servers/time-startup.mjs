// Prints how long the libraries take to import, and then the runtime, the generated code and its router.
import { operationNamed } from "../support/exchanges.mjs"
import { generatedRouter } from "./generated.mjs"

const [file, ...libraries] = process.argv.slice(2)

const start = performance.now()
for (const library of libraries) await import(library)
const imported = performance.now()
await generatedRouter(operationNamed("label"), file)
console.log(JSON.stringify({ libraries: imported - start, generated: performance.now() - imported }))
