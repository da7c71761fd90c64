import {
  type Operation,
  type Parameter,
  type ParameterPart,
  parameterParts,
  parametersSchema,
} from "@routewright/core"
import { upperFirst } from "../names/casing.ts"
import type { CodeOptions } from "../options.ts"
import type { Module } from "./module.ts"

/** The named type of an operation's parameters in one place, such as `GetPetQuery`. */
export interface ParameterType {
  readonly part: ParameterPart
  readonly parameters: readonly Parameter[]
  readonly name: string
  readonly declaration: string
}

export function parameterTypes(module: Module<CodeOptions>, operation: Operation): ParameterType[] {
  return parameterParts(operation).map(([part, parameters]) => {
    const name = module.project.names.typeFor(operation, upperFirst(part))
    const type = module.models.type(parametersSchema(parameters), "request")
    return { part, parameters, name, declaration: `export type ${name} = ${type}` }
  })
}
