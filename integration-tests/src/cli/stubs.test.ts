import { expect, it } from "vitest"
import { typecheck } from "../support/index.ts"
import { createProject, description } from "./project.ts"

it("prints, for the command that a run suggests, the handlers that make the project compile again", async () => {
  const webhooks = { sold: { post: { responses: { 204: { description: "" } } } } }
  const project = createProject({ "openapi.json": description("pets/listPets") })
  await project.run("init")
  const written = project.read("src/handlers.ts")
  expect(written).toContain((await project.run("stubs")).stdout)

  project.write({ "openapi.json": { ...description("pets/listPets", "cars/list-cars", "cars/2"), webhooks } })
  const [, suggested] = /npx routewright (.*)/.exec((await project.run()).stdout) ?? []
  expect(suggested).toBe("stubs listCars 2")
  const { stdout, ...rest } = await project.run(suggested)
  expect(rest).toEqual({ code: 0, stderr: "" })
  expect(project.read("src/handlers.ts")).toBe(written)

  project.write({ "src/handlers.ts": written.replace(/\}\n$/, `${stdout}}\n`) })
  expect(await typecheck([project.at("src")])).toEqual([])
})

it("takes an operationId or a route too, and refuses what is neither", async () => {
  const project = createProject({ "api.json": description("cars/list-cars", "pets/listPets") })
  const stubs = (...names: string[]) => project.run(["stubs", "--input", "api.json", ...names])
  expect((await stubs("list-cars", "GET /cars/list-cars")).stdout).toBe(
    "  /** GET /cars/list-cars */\n  async listCars(_input, _respond) {\n    throw new HttpError(501)\n  },\n",
  )
  expect(await stubs("listCars", "listPet")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("There is no operation `listPet`. Did you mean `listPets`?"),
  })
})
