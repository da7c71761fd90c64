export { describeEncoding, describeScheme, describeStyles, routeOf } from "./descriptors.ts"
export { Judge, type RuleOptions } from "./judge.ts"
export { contentOf, isParameters, type ParameterPart, parameterParts, parametersSchema } from "./parts.ts"
export { isDropped, membersOf, openTypeOf, type Side } from "./sides.ts"
