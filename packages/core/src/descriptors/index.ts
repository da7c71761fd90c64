// The parts of a descriptor that follow from `Input` alone. Templates print them, and the mock uses them as they are.

export { contentOf, isParameters, type ParameterPart, parameterParts, parametersSchema } from "./parts.ts"
export { describeRoutes, routeOf } from "./routes.ts"
export { describeEncoding, describeScheme, describeStyles } from "./serializations.ts"
