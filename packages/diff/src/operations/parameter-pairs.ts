// Pairs the parameters of two versions by what a request carries, which is not always their names.
import {
  dereference,
  isDropped,
  type ObjectSchema,
  objectsOf,
  type Parameter,
  type Side,
  typesOf,
} from "@routewright/core"
import { both, pairUp, partiesOf, type Versions } from "../versions.ts"
import { EXPLODED, notationOf } from "./notations.ts"

export function pairParameters(
  parameters: Versions<readonly Parameter[]>,
  paths: Versions<string>,
  side: Side,
): Versions<Parameter | undefined>[] {
  // A path variable is known by its position.
  const position = (it: Parameter, path: string) => path.match(/\{[^}]*\}/g)?.indexOf(`{${it.name}}`)
  const isSame = (a: Parameter, b: Parameter) =>
    a.in === b.in &&
    (a.in === "path"
      ? position(a, paths.before) === position(b, paths.after)
      : a.in === "querystring" || a.name === b.name)
  const areExploded = (a: Parameter, b: Parameter) => a.in === b.in && isExploded(a) && isExploded(b)
  const pair = (all: Versions<readonly Parameter[]>) =>
    pairUp(all, isSame, (a, b) => areExploded(a, b) && shareKey(a, b), areExploded)

  const pairs = pair(parameters)
  if (![...parameters.before, ...parameters.after].some(isExploded)) return pairs
  const hasKeyMoved = pairs.some(
    ({ before, after }) =>
      before &&
      !(after && keysOf(before).every((key) => keysOf(after).includes(key))) &&
      parameters.after.some((it) => it !== after && shareKey(before, it)),
  )
  if (!hasKeyMoved) return pairs
  const { sender } = partiesOf(parameters, side)
  return pair(both(parameters, (all) => all.flatMap((it) => spread(it, all === sender ? [] : sender, side))))
}

/** An exploded object sends the names of its properties, and never its own. */
function isExploded(parameter: Parameter): boolean {
  const types = [...typesOf(parameter.schema)].filter((it) => it !== "null")
  return types.join() === "object" && notationOf(parameter, "object") === EXPLODED
}

function keysOf(parameter: Parameter): string[] {
  if (!isExploded(parameter)) return [parameter.name]
  return objectsOf(parameter.schema).flatMap((it) => [...it.properties.keys()])
}

function shareKey(a: Parameter, b: Parameter): boolean {
  return a.in === b.in && keysOf(a).some((key) => keysOf(b).includes(key))
}

/**
 * An exploded object as one parameter for each property, unless that would lose one of its rules. `senders` are
 * the parameters that it receives, and none if it is sent itself.
 */
function spread(parameter: Parameter, senders: readonly Parameter[], side: Side): Parameter[] {
  const object = dereference(parameter.schema)
  if (!isExploded(parameter) || object.kind !== "object" || !hasOnlyProperties(object)) return [parameter]
  const sources = senders.filter((it) => shareKey(it, parameter))
  const mayBeAbsent = sources.length > 0 && !sources.some((it) => it.required)
  if (parameter.required && object.required.size === 0 && mayBeAbsent) return [parameter]

  // An optional object demands its required properties as soon as any other is sent.
  const mayComeWithout = (name: string) =>
    sources.some(
      (it) =>
        keysOf(it).some((key) => key !== name && object.properties.has(key)) &&
        !objectsOf(it.schema).some(({ required }) => required.has(name)),
    )
  return [...object.properties]
    .filter(([, schema]) => !isDropped(schema, side))
    .map(([name, schema]) => ({
      ...parameter,
      name,
      schema,
      required: object.required.has(name) && (parameter.required || mayComeWithout(name)),
      location: schema.location ?? parameter.location,
      examples: undefined,
    }))
}

function hasOnlyProperties(it: ObjectSchema): boolean {
  const isMap = it.additionalProperties && dereference(it.additionalProperties).kind !== "never"
  const rules = [
    it.patternProperties,
    it.propertyNames,
    it.dependentRequired,
    it.minProperties,
    it.maxProperties,
  ]
  return it.properties.size > 0 && !isMap && rules.every((rule) => rule === undefined)
}
