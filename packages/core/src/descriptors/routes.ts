import type { Operation } from "../input/model.ts"

/** An operation's path as a runtime reads it, where `{key+}` is a variable that may span segments. */
export function routeOf({ path, parameters }: Operation): string {
  return parameters
    .filter((parameter) => parameter.spansSegments)
    .reduce((route, { name }) => route.replaceAll(`{${name}}`, () => `{${name}+}`), path)
}

/** The methods of each route, which is what a runtime's route table is made from. */
export function describeRoutes(operations: readonly Operation[]): Record<string, string[]> {
  const methods = new Map<string, string[]>()
  for (const operation of operations) {
    const route = routeOf(operation)
    methods.set(route, [...(methods.get(route) ?? []), operation.method])
  }
  return Object.fromEntries(methods)
}
