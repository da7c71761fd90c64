import { schemaLibrary as joiLibrary } from "@routewright/typescript-express-runtime/joi"
import { schemaLibrary as zodLibrary } from "@routewright/typescript-express-runtime/zod"
import { type GenerateOptions, generateFrom, type Library, load } from "../support/index.ts"

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

/** Generates components and imports their schemas. A name such as `PetInput` reaches the request side. */
export async function compileSchemas(
  schemas: object,
  library: Library,
  options: GenerateOptions & { openapi?: string } = {},
) {
  const { openapi = "3.1.0", ...settings } = options
  const generated = await generateFrom(
    { openapi, paths: {}, components: { schemas } },
    { schemaBuilder: library, ...settings },
  )
  const module = await load(generated, "generated/schemas.ts")
  const runtime = library === "zod" ? zodLibrary : joiLibrary

  /** As a server judges a value. */
  const validate = (name: string, value: unknown) => runtime.validator(module[`s_${name}`], 50)(value)

  return {
    ...generated,
    module,
    validate,
    /** The output of a valid value, or its problems as `path: message`. */
    outcome(name: string, value: unknown) {
      const verdict = validate(name, value)
      if (verdict.ok) return { value: verdict.value }
      return { problems: verdict.problems.map(({ path, message }) => `${path.join(".")}: ${message}`) }
    },
    /** As a user's own call of the library judges it. */
    direct(name: string, value: unknown) {
      const schema = module[`s_${name}`]
      const result = library === "zod" ? schema.safeParse(value) : schema.validate(value)
      return result.error
        ? { ok: false }
        : { ok: true, value: library === "zod" ? result.data : result.value }
    },
  }
}
