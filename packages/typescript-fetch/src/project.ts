import type { ClientTemplateOptions, Module, Project } from "@routewright/typescript-codegen"

export type ClientProject = Project<ClientTemplateOptions>
export type ClientModule = Module<ClientTemplateOptions>
