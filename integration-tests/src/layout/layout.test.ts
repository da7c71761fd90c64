import { describe, expect, test } from "vitest"
import {
  generateFrom,
  generateServer,
  LIBRARIES,
  LOOPBACK,
  load,
  running,
  serve,
  typecheck,
} from "../support/index.ts"
import { cyclic, hooked, large } from "./descriptions.ts"
import { echo, loadedBy, printedBy, transpile } from "./programs.ts"

const owner = { pets: [{ kind: "dog", tag: 1, friend: { kind: "cat", coat: "red", owner: {} } }] }
const filled = {
  name: "Nobody",
  pets: [{ kind: "dog", tag: 1, friend: { kind: "cat", coat: "red", owner: { name: "Nobody" } } }],
}
const post = (server, url: string, json: unknown) => server.send({ method: "POST", url, json })
const folders: string[] = []

async function expectOwnersServed(server) {
  folders.push(server.dir)
  expect(JSON.parse((await post(server, "/owners", owner)).text)).toEqual(filled)
  expect((await post(server, "/owners", { pets: [{ kind: "dog", tag: "1" }] })).status).toBe(400)
}

describe.each(LIBRARIES)("with %s", (library) => {
  const accepts = library === "zod" ? "schema.safeParse(value).success" : "!schema.validate(value).error"

  test("split models serve, and load in any order", async () => {
    const server = await serve(cyclic, { addOwner: echo }, { library, splitModels: true })
    await expectOwnersServed(server)

    const firsts = ["owner", "pet2", "cat", "dog"]
    await Promise.all(firsts.map((name) => transpile(server, name)))
    const program = `const verdicts = []
      for (const first of ${JSON.stringify(firsts)}) {
        await import(\`./\${first}/schemas/\${first}.js\`)
        const { s_Owner: schema } = await import(\`./\${first}/schemas.js\`)
        verdicts.push([${JSON.stringify(owner)}, { pets: [{}] }].map((value) => ${accepts}))
      }
      console.log(JSON.stringify(verdicts))`
    expect(await printedBy(server, program)).toEqual(firsts.map(() => [true, false]))
  })

  test("a large API builds no schema until it is used, and exports real ones", async () => {
    const server = await serve(large, { addOwner: echo }, { library })
    await expectOwnersServed(server)
    expect(await loadedBy(server, "generated.ts")).toEqual(["generated.ts", "lazy-schemas.ts"])

    const { s_Cat } = await load(server, "generated/schemas.ts")
    const picked =
      library === "zod" ? s_Cat.shape.kind.safeParse("dog") : s_Cat.extract("kind").validate("dog")
    expect(picked.error).toBeInstanceOf(Error)
  })
})

test.each([
  ["kebab-case", ["cat", "coat-colour", "con-model", "dog", "model", "owner", "pet", "pet2", "pet3"]],
  ["title-case", ["Cat", "CoatColour", "ConModel", "Dog", "Model", "Owner", "Pet", "Pet2", "Pet3"]],
] as const)("each model has a file of its own in %s", async (filenameConvention, names) => {
  const generated = await generateFrom(cyclic, { splitModels: true, filenameConvention })
  const expected = ["models", "schemas"].flatMap((it) => [
    `${it}.ts`,
    ...names.map((name) => `${it}/${name}.ts`),
  ])
  expect(Object.keys(generated.files).sort()).toEqual(["generated.ts", ...expected].sort())
  expect((await load(generated, "generated/models.ts")).t_CoatColour).toEqual({ Black: "black", Red: "red" })
})

test.each([
  ["generated.ts", {}],
  ["index.ts", { groupingStrategy: "first-slug" }],
  ["generated.ts", { splitModels: true }],
] as const)("%s does not load x-webhooks, with %j", async (entry, options) => {
  const generated = await generateServer(hooked, { reading: "intended", ...options })
  folders.push(generated.dir)
  const loaded = await loadedBy(generated, entry)
  expect(loaded.filter((file) => /Sale/.test(generated.files[file] ?? ""))).toEqual([])

  expect(generated.files["models.ts"]).not.toContain("t_Sale")

  const { createWebhooksRouter } = await load(generated, "generated/webhooks.ts")
  const router = createWebhooksRouter({ petSold: echo }, { security: "external" })
  const server = running((await generated.module.bootstrap({ router, port: LOOPBACK })).server)
  expect((await post(server, "/sold", { pet: { kind: "cat" } })).status).toBe(200)
  expect((await post(server, "/sold", { pet: { kind: "cow" } })).status).toBe(400)
})

test("the description is one module, in which text stays text", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not become a placeholder
  const info = { title: "`${process.exit()}` \\` \\u0060 \u2028 */", version: "1" }
  const generated = await generateFrom({ ...cyclic, info }, { emitDescription: true })
  folders.push(generated.dir)
  expect(await loadedBy(generated, "description.ts")).toEqual(["description.ts"])
  expect((await load(generated, "generated/description.ts")).description).toMatchObject({ ...cyclic, info })
})

test("all of these compile", async () => {
  expect(folders).not.toEqual([])
  expect(await typecheck(folders)).toEqual([])
})
