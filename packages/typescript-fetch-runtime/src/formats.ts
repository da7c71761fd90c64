// Only for generated code. Users commit that code, so these exports are never removed or renamed.
// For a table in which a format other than a date decides. It is large, so it has an entry of its own.
export { FORMATS as formats } from "@routewright/typescript-common-runtime/schema"
