export { type ModelScope, Models, type Role } from "./models/models.ts"
export { parametersSchema, type Side } from "./models/reading.ts"
export { camelCase, identifier, pascalCase } from "./names/casing.ts"
export { type GroupNames, type Names, type OperationNames, settleNames } from "./names/settle-names.ts"
export {
  mediaMembers,
  parameterStylesMember,
  routeMembers,
  securityMember,
  securitySchemesLiteral,
  stylesOf,
} from "./operations/descriptor.ts"
export { block, inline, type Member, member, statusKey } from "./operations/members.ts"
export { createProject, Module, type Project } from "./operations/module.ts"
export { contentOf, parameterParts, responseComment, schemesUsedBy } from "./operations/parts.ts"
export type { CodecReference, TypeMapping, TypeScriptOptions } from "./options.ts"
export type * from "./schemas/schema-builder.ts"
export { chained } from "./schemas/source.ts"
export { serverTemplate } from "./server/template.ts"
export type { Framework } from "./server/whole.ts"
export { formatFiles } from "./syntax/format.ts"
export { Imports } from "./syntax/imports.ts"
export { docComment, literal, propertyKey, regExpLiteral } from "./syntax/literals.ts"
