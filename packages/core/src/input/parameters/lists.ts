import { didYouMean, suggest } from "../../diagnostics/suggest.ts"
import type { Located, Location } from "../../location.ts"
import { field, fieldsOf, itemsOf, textOf } from "../../values.ts"
import { type Context, follow } from "../context.ts"
import type { Operation, Parameter } from "../model.ts"
import { type PathTemplate, variablesOf, withoutMarks } from "../paths.ts"
import { textParameter } from "./parameters.ts"
import { isParameterPlace } from "./styles.ts"

/** Parameters by `<in> <name>`, each with the location of its entry in the `parameters` list. */
export type ParameterList = ReadonlyMap<string, { readonly parameter: Parameter; readonly item: Location }>

export function readParameterList(
  list: Located,
  read: (node: Located) => Parameter | undefined,
  context: Context,
): ParameterList {
  const parameters = new Map<string, { parameter: Parameter; item: Location }>()
  for (const item of itemsOf(follow(list, context))) {
    const parameter = read(item)
    if (!parameter) continue
    const key = `${parameter.in} ${parameter.name}`
    const earlier = parameters.get(key)
    if (earlier) {
      context.reporter.invalid({
        code: "duplicate-parameter",
        message: `The ${parameter.in} parameter \`${parameter.name}\` is declared twice.`,
        advice: "The later one is used. Remove the other.",
        location: item.location,
        related: [earlier.item],
      })
    }
    parameters.set(key, { parameter, item: item.location })
  }
  return parameters
}

/** The whole query string can be one parameter or several, but not both. */
export function checkQuerystring(list: ParameterList, { reporter }: Context): void {
  const inQuery = [...list.values()].filter(({ parameter }) => parameter.in.startsWith("query"))
  const whole = inQuery.find(({ parameter }) => parameter.in === "querystring")
  const other = inQuery.find((it) => it !== whole)
  if (whole && other) {
    reporter.error({
      code: "querystring-conflict",
      message: "A `querystring` parameter cannot stand beside another `querystring` or `query` parameter.",
      advice: "Describe the whole query in its `content`.",
      location: whole.item,
      related: [other.item],
    })
  }
}

/**
 * Whether a list has an invalid parameter that was perhaps meant to declare the path variable `name`. That
 * one is already reported, so the variable needs no second message.
 */
function mayDeclare(list: Located, name: string, context: Context): boolean {
  return itemsOf(follow(list, context)).some((item) => {
    const fields = fieldsOf(follow(item, context).value)
    return !isParameterPlace(textOf(fields.in)?.toLowerCase()) && (fields.name ?? name) === name
  })
}

/**
 * Gives every variable of the path a parameter, and leaves out path parameters that have no variable.
 * `shared` is the path item's list as it was written.
 */
export function fitToPath(
  list: ParameterList,
  template: PathTemplate,
  operation: Located,
  shared: Located,
  context: Context,
): Pick<Operation, "path" | "parameters"> {
  const { inQuery } = template
  const { path, spanning } = withoutMarks(template.path, (name) => list.has(`path ${name}`))
  const variables = variablesOf(path)
  const undeclared = [...new Set(variables)].filter((name) => !list.has(`path ${name}`))
  const parameters: Parameter[] = []
  const misspelt = new Set<string | undefined>()
  for (const { parameter, item } of list.values()) {
    if (parameter.in !== "path" || variables.includes(parameter.name)) {
      parameters.push(parameter)
      continue
    }
    const moved = inQuery?.get(parameter.name)
    if (moved) {
      if (!list.has(`query ${moved.name}`))
        parameters.push({ ...parameter, ...moved, in: "query", style: "form", spansSegments: false })
      continue
    }
    misspelt.add(suggest(parameter.name, undeclared))
    context.reporter.invalid({
      code: "unused-path-parameter",
      message: `The path \`${path}\` has no \`{${parameter.name}}\`, so this parameter is left out.`,
      advice: path.includes(`/:${parameter.name}`)
        ? `Write \`{${parameter.name}}\` for \`:${parameter.name}\`.`
        : didYouMean(parameter.name, undeclared),
      location: item,
    })
  }
  for (const name of undeclared) {
    parameters.push(textParameter(name, operation.location, context))
    const lists = [shared, field(operation, "parameters")]
    if (misspelt.has(name) || lists.some((it) => mayDeclare(it, name, context))) continue
    context.reporter.invalid({
      code: "undeclared-path-parameter",
      message: `No parameter declares \`{${name}}\` of \`${path}\`, so it is taken as text.`,
      advice: `Add a parameter with \`name: ${name}\` and \`in: path\`.`,
      location: operation.location,
    })
  }
  const marked = (it: Parameter) =>
    it.in === "path" && spanning.has(it.name) ? { ...it, spansSegments: true } : it
  return { path, parameters: spanning.size > 0 ? parameters.map(marked) : parameters }
}
