import type { GeneratedFile, Operation } from "@routewright/core"
import { settleNames } from "@routewright/typescript-codegen"
import { membersOf, servedBy, stubsFor } from "../../stubs/stubs.ts"
import type { ServerProject } from "./project.ts"

/** A handler for each operation, which answers 501. Each group's are in a file of their own. */
export function handlerFiles(project: ServerProject): GeneratedFile[] {
  const { input, options, router } = project
  const stubs = new Map(stubsFor(input, servedBy(input)).map((stub) => [stub.operation, stub]))
  const moduleOf = (name: string, type: string, folder: string, operations: readonly Operation[]) =>
    `${operations.length > 0 ? `import { HttpError } from ${project.runtime("errors")}` : ""}
    import type { ${type} } from ${project.generated(router.module, folder)}

    export const ${name}: ${type} = {
      ${membersOf(operations.flatMap((it) => stubs.get(it) ?? []))}
    }`
  if (input.groups.length === 0)
    return [
      {
        path: "src/handlers.ts",
        content: moduleOf("handlers", router.implementation, "src", servedBy(input)),
      },
    ]

  const names = settleNames(input, options)
  const groups = input.groups.map((group) => {
    const { typeName, fileName } = names.group(group)
    const name = `${typeName.replace(/^./u, (first) => first.toLowerCase())}Handlers`
    const content = moduleOf(name, `${typeName}Implementation`, "src/handlers", group.operations)
    return { name, module: `handlers/${fileName}`, content }
  })
  const whole = `import type { Implementation } from ${project.generated(router.module)}
    ${groups.map(({ name, module }) => `import { ${name} } from ${project.own(module)}`).join("\n")}

    export const handlers: Implementation = {
      ${groups.map(({ name }) => `...${name}`)}
    }`
  return [
    { path: "src/handlers.ts", content: whole },
    ...groups.map(({ module, content }) => ({ path: `src/${module}.ts`, content })),
  ]
}
