// Only for generated code. Users commit that code, so these exports are never removed or renamed.
// What generated tables are written with.
export {
  byBranch,
  byTag,
  inTurn,
  keysLike,
  optional,
  otherKeys,
  readOnly,
  tuple,
} from "./conversions/structures.ts"
export { convert, type Table } from "./conversions/table.ts"
export {
  dayFromDate,
  decodeWith,
  digitsFromBigInt,
  digitsToBigInt,
  encodeWith,
  fromDate,
  fromDateFitting,
  isDay,
  isMoment,
  isZonedMoment,
  toBigInt,
  toDate,
  toNumber,
} from "./conversions/values.ts"
