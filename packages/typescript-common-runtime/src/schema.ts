// Only for Routewright's own packages. Programs import from `routewright` or a runtime.
// For the generator, which judges enum values and defaults by the same rules as the server judges requests.

export type { Property, Rule } from "./schema/contract.ts"
export { INT64 } from "./schema/helpers.ts"
export type * from "./schema/library.ts"
export { matcherFor, needsLinearEngine, whyUnbounded } from "./schema/patterns/matcher.ts"
export { parsePattern } from "./schema/patterns/parse.ts"
export type { CharacterNode, PatternNode } from "./schema/patterns/tree.ts"
export { ArrayRule, mapContainment } from "./schema/rules/array.ts"
export { DroppedRule, LazyRule } from "./schema/rules/lazy.ts"
export { ANY, EnumRule, NEVER, ScalarRule } from "./schema/rules/leaves.ts"
export { ConditionalRule, IntersectionRule, NotRule } from "./schema/rules/logic.ts"
export { MappedRule } from "./schema/rules/mapped.ts"
export { ObjectRule } from "./schema/rules/object.ts"
export { binaryRule, numberRule, stringRule } from "./schema/rules/scalars.ts"
export { TaggedRule } from "./schema/rules/tagged.ts"
export { mapEvaluation, UnevaluatedRule } from "./schema/rules/unevaluated.ts"
export { UnionRule } from "./schema/rules/union.ts"
export { holdsBigInteger } from "./schema/shapes.ts"
export { judge, ruleLibrary } from "./schema/validate.ts"
export {
  type Codec,
  conversionOf,
  INTEGER_TO_BIGINT,
  TEXT_TO_BIGINT,
  TO_DATE,
} from "./schema/values/conversions.ts"
export { fingerprint } from "./schema/values/fingerprint.ts"
export { FORMATS, isFormat } from "./schema/values/formats.ts"
export { countCodePoints, isMultipleOf } from "./schema/values/measures.ts"
export { isEntries, typeOf, writeKey } from "./schema/values/value-type.ts"
export { ValueWalk, ValueWalk as Run } from "./schema/walk/value-walk.ts"
