import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { describe, expect, test } from "vitest"
import { declarationsOf, isPublic, moduleOf } from "../../../scripts/declarations.mjs"
import { scratchFolder, typecheck } from "../support/index.ts"
import { CHECKOUT, ENTRIES, RELEASED, RELEASES, readJson } from "./release.ts"
import { ARGUMENTS, EXCEPTIONS, PIECES, RESULTS } from "./type-rules.ts"

const words = (list: string) => list.split(" ").filter(Boolean)
const today = Object.entries(declarationsOf(CHECKOUT)).map(([file, text]) => [`today/${file}`, text])

/** A line that compiles only if the type `to` accepts every value of the type `from`. */
function accepts(label: string, to: string, from: string) {
  return `{ const _: ${to} = null as unknown as ${from} } // ${label}`
}

function checksOf(entry: string, values: string[], types: string[]) {
  const lines = [
    ...values.map((name) => accepts(name, `typeof Old.${name}`, `typeof New.${name}`)),
    ...types.flatMap((name) => {
      const whole = (ARGUMENTS[name] ?? [""]).map((given) => `$.${name}${given}`)
      const { given = [], received = [] } =
        PIECES[name] ?? (RESULTS.has(name) ? { received: whole } : { given: whole })
      return [
        ...given.map((type) => accepts(name, type.replaceAll("$", "New"), type.replaceAll("$", "Old"))),
        ...received.map((type) => accepts(name, type.replaceAll("$", "Old"), type.replaceAll("$", "New"))),
      ]
    }),
  ]
  const imports = { Old: "released", New: "today" }
  const head = Object.entries(imports).map(
    ([as, from]) => `import type * as ${as} from "./${from}/${moduleOf(entry)}.js"`,
  )
  return [...head, ...lines]
}

describe.each(RELEASES)("the release %s", (release) => {
  const exported = Object.entries(readJson(release, "exports.json")).map(([entry, { values, types }]) => ({
    entry,
    values: words(values),
    types: words(types),
  }))

  test.each(exported)("$entry has every value that it exported", async ({ entry, values }) => {
    expect(Object.keys(await import(pathToFileURL(ENTRIES[entry]).href))).toEqual(
      expect.arrayContaining(values),
    )
  })

  test("every type that it exported is there", async () => {
    const files = exported.map(({ entry, types }, index) => [
      `${index}.ts`,
      `export type { ${types.join(", ")} } from ${JSON.stringify(ENTRIES[entry])}`,
    ])
    expect(await typecheck([scratchFolder(Object.fromEntries(files))])).toEqual([])
  })

  test("the types of each public entry point accept what its own did", async () => {
    const checks = new Map(
      exported
        .filter(({ entry }) => isPublic(entry))
        .map(({ entry, values, types }) => [`${entry.replace("/", ".")}.ts`, checksOf(entry, values, types)]),
    )
    const files = [...checks].map(([file, lines]) => [file, lines.join("\n")])
    const dir = scratchFolder(Object.fromEntries([...today, ...files]))
    fs.cpSync(path.join(RELEASED, release, "types/generated"), path.join(dir, "released"), {
      recursive: true,
    })

    const errors = (await typecheck([dir], { noUnusedLocals: false })).map(({ file, line, message }) => ({
      entry: path.basename(file, ".ts"),
      name: checks.get(path.basename(file))?.[line - 1].split("// ")[1],
      message,
    }))
    const excepted = Object.keys(EXCEPTIONS[release] ?? {})
    expect(errors.filter(({ name }) => !excepted.includes(name))).toEqual([])
    expect(excepted.filter((name) => !errors.some((it) => it.name === name))).toEqual([])
  })
})
