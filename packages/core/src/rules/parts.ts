// The parts of a request and a response that are judged, each by one schema.
import { isBodiless } from "@routewright/typescript-common-runtime/wire"
import type { Content, Operation, Parameter, Response } from "../input/model.ts"
import type { ObjectSchema } from "../schema/model.ts"

export type ParameterPart = "params" | "query" | "headers" | "cookies"

const PARTS: readonly (readonly [ParameterPart, readonly Parameter["in"][]])[] = [
  ["params", ["path"]],
  ["query", ["query", "querystring"]],
  ["headers", ["header"]],
  ["cookies", ["cookie"]],
]

/** An operation's parameters under the names that a handler and a client know, such as `params`. */
export function parameterParts({ parameters }: Operation): [part: ParameterPart, parameters: Parameter[]][] {
  return PARTS.map(([part, places]): [ParameterPart, Parameter[]] => [
    part,
    parameters.filter((it) => places.includes(it.in)),
  ]).filter(([, members]) => members.length > 0)
}

export interface ParametersSchema extends ObjectSchema {
  readonly parameters: readonly Parameter[]
}

/** The parameters of one place, or a response's headers, as one object. */
export function parametersSchema(parameters: readonly Parameter[]): ParametersSchema {
  return {
    kind: "object",
    properties: new Map(parameters.map((it) => [it.name, it.schema])),
    required: new Set(parameters.filter((it) => it.required).map((it) => it.name)),
    parameters,
  }
}

export function isParameters(schema: ObjectSchema): schema is ParametersSchema {
  return "parameters" in schema
}

/** Some statuses have no body, whatever the description says. */
export function contentOf({ status, content }: Response): readonly Content[] {
  return isBodiless(Number(status)) ? [] : content
}
