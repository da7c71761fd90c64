import { schemaLibrary as joiLibrary } from "@routewright/typescript-express-runtime/joi"
import { schemaLibrary as zodLibrary } from "@routewright/typescript-express-runtime/zod"
import { type GenerateOptions, generateFrom, type Library, load } from "../support/index.ts"

export const RUNTIMES = { zod: zodLibrary, joi: joiLibrary }

export type Mode = Parameters<typeof zodLibrary.validator>[2]

/** The output of a valid value, or its problems as `path: message`. */
export function outcomeOf(verdict: ReturnType<ReturnType<typeof zodLibrary.validator>>) {
  if (verdict.ok) return { value: verdict.value }
  const problems = verdict.problems.map(({ path, message }) => `${path.join(".")}: ${message}`)
  return "value" in verdict ? { problems, value: verdict.value } : { problems }
}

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

  /** As a server judges a value. */
  const validate = (name: string, value: unknown, mode?: Mode) =>
    RUNTIMES[library].validator(module[`s_${name}`], 50, mode)(value)

  return {
    ...generated,
    module,
    validate,
    outcome: (name: string, value: unknown, mode?: Mode) => outcomeOf(validate(name, value, mode)),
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
