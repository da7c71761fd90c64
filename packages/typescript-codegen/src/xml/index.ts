import type { Content, GeneratedFile, Json, NamedSchema } from "@routewright/core"
import type { XmlLayout } from "@routewright/typescript-common-runtime/xml"
import { block, inline, type Member, member } from "../operations/members.ts"
import { Module, type Project } from "../operations/module.ts"
import type { CodeOptions } from "../options.ts"
import { literal } from "../syntax/literals.ts"
import { XmlLayouts } from "./layouts.ts"

const MODULE = "xml"

const layoutsByProject = new WeakMap<Project<CodeOptions>, XmlLayouts>()

/** The `codec` member of a media type's descriptor. Only XML bodies that are read as objects have one. */
export function xmlCodecMember(module: Module<CodeOptions>, content: Content): Member {
  if (content.kind !== "xml") return undefined
  const { project } = module
  const { layout, root } = layoutsOf(project).ofBody(content)
  const source = sourceOf(layout, (it) =>
    module.valueFrom(MODULE, constantOf(project, layoutsOf(project).targetOf(it))),
  )
  const options = inline([
    member("root", root !== undefined && literal(root)),
    member("exact", project.models.holdsMapping(content.schema) && "true"),
    content.withoutDefaults && "patch: true",
  ])
  return `codec: ${module.runtimeValue("xmlCodec", "xml")}(${source}${options ? `, ${options}` : ""})`
}

/** `xml.ts`, with a layout for each named schema that an XML body uses. No file where there is none. */
export function xmlFiles(project: Project<CodeOptions>): GeneratedFile[] {
  const layouts = layoutsOf(project)
  const module = new Module(project, MODULE)
  const declarations = project.input.schemas
    .filter((schema) => layouts.isUsed(schema))
    .map((schema) => {
      const source = sourceOf(
        layouts.ofNamed(schema),
        (it) => `() => ${constantOf(project, layouts.targetOf(it))}`,
      )
      return `export const ${constantOf(project, schema)}: ${module.runtimeType("XmlLayout", "xml")} = ${source}`
    })
  return declarations.length > 0 ? [module.toFile(declarations)] : []
}

function layoutsOf(project: Project<CodeOptions>): XmlLayouts {
  const layouts = layoutsByProject.get(project) ?? new XmlLayouts(project.input)
  layoutsByProject.set(project, layouts)
  return layouts
}

/** A layout, or any part of one, as source text. */
function sourceOf(part: unknown, mention: (reference: () => XmlLayout) => string): string {
  if (typeof part === "function") return mention(part as () => XmlLayout)
  if (typeof part !== "object" || part === null) return literal(part as Json)
  if (Array.isArray(part)) return `[${part.map((item) => sourceOf(item, mention)).join(", ")}]`
  const members = Object.entries(part).map(([key, value]) => member(key, sourceOf(value, mention)))
  return ("properties" in part ? block(members) : inline(members)) ?? "{}"
}

function constantOf({ names }: Project<CodeOptions>, schema: NamedSchema): string {
  return `x_${names.model(schema)}`
}
