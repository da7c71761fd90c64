import fs from "node:fs"
import path from "node:path"
import type { GeneratedFile, Input, Template } from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import { GenerationError, messageOf, UsageError } from "../errors.ts"
import { isRecord } from "../settings/checks.ts"
import { BUILT_IN_TEMPLATES } from "../settings/settings.ts"
import { refuse, settingTable } from "../settings/table.ts"
import type { Target } from "../settings/target.ts"
import { importUserFile, resolveUserModule } from "../user-modules.ts"
import { shown } from "../wording.ts"
import * as builtInTemplates from "./built-in.ts"

type AnyTemplate = Template<TypeScriptOptions>

const builtIn = new Map(Object.values(builtInTemplates).map((it) => [it.name, it]))

export async function loadTemplate(target: Target, onSource: (file: string) => void): Promise<AnyTemplate> {
  const { template, templateFolder } = target
  if (typeof template !== "string") return guarded(template)
  const known = builtIn.get(template)
  if (known) return known

  const local = path.resolve(templateFolder, template)
  const isFile = fs.statSync(local, { throwIfNoEntry: false })?.isFile()
  // The packages `express` and `koa` are installed in most projects, but they are not what is meant.
  if (!isFile && builtIn.has(`typescript-${template}`)) {
    throw new UsageError(`No template is named \`${template}\`. Did you mean \`typescript-${template}\`?`)
  }
  const file = isFile ? local : resolveUserModule(template, templateFolder)
  onSource(file ?? local)
  if (file === undefined) {
    const advice = `The built-in ones are ${BUILT_IN_TEMPLATES.join(", ")}.`
    throw new UsageError(`No template, file or installed package is named \`${template}\`. ${advice}`)
  }

  const exported = await importUserFile(file, onSource).catch((cause: unknown) => {
    throw new GenerationError(`Cannot load the template ${shown(file)}: ${messageOf(cause)}`, { cause })
  })
  if (!isRecord(exported)) {
    throw new UsageError(`${shown(file)} must export a template, \`{ name, generate }\`, as default.`)
  }
  refuse(settingTable.template.check(exported, `${shown(file)}: template`))
  return guarded(exported as unknown as AnyTemplate)
}

/**
 * Wraps a user's template, so that its errors are reported as the template's and not as a bug in Routewright.
 */
function guarded(template: AnyTemplate): AnyTemplate {
  const { name } = template
  return {
    name,
    async generate(input: Input, options: TypeScriptOptions) {
      let files: unknown
      try {
        files = await template.generate(input, options)
      } catch (cause) {
        const message = `The template ${name} failed: ${messageOf(cause)}\nRun with --verbose to see where.`
        throw new GenerationError(message, { cause })
      }
      if (Array.isArray(files) && files.every(isGeneratedFile)) return files
      throw new GenerationError(
        `The template ${name} must return a list of \`{ path, content }\`, both strings.`,
      )
    },
  }
}

function isGeneratedFile(file: unknown): file is GeneratedFile {
  return isRecord(file) && typeof file.path === "string" && typeof file.content === "string"
}
