import Ajv, { _ } from "ajv/dist/2020.js"
import standalone from "ajv/dist/standalone/index.js"
import { officialSchema } from "./official-schemas.mjs"
import { withoutErrors } from "./verdicts.mjs"

const MODULE = /^\0?virtual:openapi-(validators|verdicts)\/(\d\.\d)$/

/** The definition that checks each kind of value which a reference can lead to, in 3.0 and in later versions. */
const DEFINITIONS = {
  schema: ["Schema", "schema"],
  pathItem: ["PathItem", "path-item"],
  operation: ["Operation", "operation"],
  parameter: ["Parameter", "parameter"],
  header: ["Header", "header"],
  requestBody: ["RequestBody", "request-body"],
  response: ["Response", "response"],
  mediaType: ["MediaType", "media-type"],
  callback: ["Callback", "callbacks"],
  example: ["Example", "example"],
  link: ["Link", "link"],
  securityScheme: ["SecurityScheme", "security-scheme"],
}

/** As `properties`, but it goes over the few keys that a value has instead of probing for each that it might. */
const PROPERTIES_BY_KEY = {
  keyword: "propertiesByKey",
  type: "object",
  code(context) {
    const { gen, keyword, schema, data } = context
    gen.forIn("key", data, (key) => {
      gen.if(false)
      for (const name of Object.keys(schema)) {
        gen.elseIf(_`${key} === ${name}`)
        context.subschema({ keyword, schemaProp: name, dataProp: name }, gen.name("valid"))
      }
      gen.endIf()
    })
  },
}

/** A tsdown and vitest plugin. It compiles the official schemas now, which saves every run half a second. */
export function openApiValidators() {
  const compiled = new Map()
  return {
    name: "openapi-validators",
    resolveId: (id) => (MODULE.test(id) ? `\0${id}` : undefined),
    load(id) {
      const [, kind, version] = MODULE.exec(id) ?? []
      if (!version) return undefined
      if (!compiled.has(version)) compiled.set(version, compile(version))
      return (kind === "verdicts" ? withoutErrors : withLinearErrors)(compiled.get(version))
    },
  }
}

function compile(version) {
  const ajv = new Ajv({
    strict: false,
    allErrors: true,
    verbose: true,
    messages: false,
    inlineRefs: false,
    validateFormats: false,
    code: { source: true, esm: true },
  })
  ajv.addKeyword(PROPERTIES_BY_KEY)
  ajv.addSchema(officialSchema(version), "openapi")
  const exports = { document: "openapi" }
  for (const [kind, names] of Object.entries(version === "2.0" ? {} : DEFINITIONS)) {
    exports[kind] = `openapi#/$defs/${names[version === "3.0" ? 0 : 1]}`
  }
  const code = standalone(ajv, exports)
  if (code.includes("require(")) throw new Error(`The validator for ${version} must not need Ajv at run time`)
  // Ajv looks for repeats with a plain object, which would get a hidden class for every list of names.
  const lean = code.replace(/(const indices\d+ = )\{\}/g, "$1Object.create(null)")
  return `${lean}\nexport default { ${Object.keys(exports)} }`
}

/** Ajv copies all errors so far for each faulty value, which is quadratic where there are thousands. */
function withLinearErrors(code) {
  const linear = code.replaceAll("vErrors.concat(", "append(vErrors, ")
  // It also escapes every key that it passes, with two replacements, though hardly any needs it.
  const quick = linear.replace(
    /(key\d+)\.replace\(\/~\/g, "~0"\)\.replace\(\/\\\/\/g, "~1"\)/g,
    "escapeKey($1)",
  )
  return `${quick}
    function escapeKey(key) { return /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key }
    function append(errors, more) { for (const error of more) errors.push(error); return errors }`
}
