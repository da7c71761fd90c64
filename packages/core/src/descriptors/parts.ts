// The parts of a request and a response, such as `query`, each of which is validated by one schema.
import { isBodiless } from "@routewright/typescript-common-runtime/wire"
import type { Content, Operation, Parameter, Response } from "../input/model.ts"
import type { ObjectSchema } from "../schema/model.ts"

export type ParameterPart = "params" | "query" | "headers" | "cookies"

const PARTS: readonly ParameterPart[] = ["params", "query", "headers", "cookies"]

const PART_OF: Readonly<Record<Parameter["in"], ParameterPart>> = {
  path: "params",
  query: "query",
  querystring: "query",
  header: "headers",
  cookie: "cookies",
}

/** An operation's parameters under the names that a handler and a client know, such as `params`. */
export function parameterParts({ parameters }: Operation): [part: ParameterPart, parameters: Parameter[]][] {
  const parts = parameters.map((it) => PART_OF[it.in])
  return PARTS.filter((part) => parts.includes(part)).map((part) => [
    part,
    parameters.filter((_, index) => parts[index] === part),
  ])
}

export interface ParametersSchema extends ObjectSchema {
  readonly parameters: readonly Parameter[]
}

/** A node of a trie over lists of parameters, with the schema of its list. */
interface Known {
  schema?: ParametersSchema
  readonly next: WeakMap<Parameter, Known>
}

const NO_PARAMETERS: Known = { next: new WeakMap() }

/**
 * The parameters of one place, or a response's headers, as one object. Operations with the same parameters
 * get the same object, so that what is made of it can be reused.
 */
export function parametersSchema(parameters: readonly Parameter[]): ParametersSchema {
  const known = parameters.reduce(continued, NO_PARAMETERS)
  known.schema ??= {
    kind: "object",
    properties: new Map(parameters.map((it) => [it.name, it.schema])),
    required: new Set(parameters.filter((it) => it.required).map((it) => it.name)),
    parameters,
  }
  return known.schema
}

function continued({ next }: Known, parameter: Parameter): Known {
  const known = next.get(parameter) ?? { next: new WeakMap() }
  next.set(parameter, known)
  return known
}

export function isParameters(schema: ObjectSchema): schema is ParametersSchema {
  return "parameters" in schema
}

/** Some statuses have no body, whatever the description says. */
export function contentOf({ status, content }: Response): readonly Content[] {
  return isBodiless(Number(status)) ? [] : content
}
