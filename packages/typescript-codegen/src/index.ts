// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export { contentOf, parameterParts, parametersSchema, routeOf, type Side } from "@routewright/core"
export { descriptionFiles } from "./description-file.ts"
export type { TemplateTraits, TemplateTraits as Role } from "./models/files/scope.ts"
export { Mappings } from "./models/mappings.ts"
export { type ModelScope, Models } from "./models/models.ts"
export type { ModelView, View } from "./models/views.ts"
export { camelCase, identifier, pascalCase } from "./names/casing.ts"
export { claimFileNames } from "./names/file-names.ts"
export { Namespace } from "./names/namespace.ts"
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
export { type ParameterType, parameterTypes } from "./operations/parameter-types.ts"
export { responseComment, schemesUsedBy } from "./operations/parts.ts"
export type {
  ClientTemplateOptions,
  CodecReference,
  CodeOptions,
  FileNameOptions,
  ServerTemplateOptions,
  TypeMapping,
  TypeScriptOptions,
} from "./options.ts"
export { patternSource } from "./schemas/pattern-source.ts"
export type * from "./schemas/schema-builder.ts"
export { chained, exported } from "./schemas/source.ts"
export { apiFile } from "./server/api-file.ts"
export type { Framework } from "./server/framework.ts"
export { isSecured } from "./server/security.ts"
export { createServerProject, serverTemplate } from "./server/template.ts"
export { type Draft, formatFiles } from "./syntax/format.ts"
export { Imports } from "./syntax/imports.ts"
export { docComment, literal, propertyKey, regExpLiteral } from "./syntax/literals.ts"
export { xmlCodecMember, xmlFiles } from "./xml/index.ts"
export { XmlLayouts } from "./xml/layouts.ts"
