import fs from "node:fs"
import { tmpdir } from "node:os"
import path from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { finishFiles } from "./finish.ts"
import { planChanges } from "./plan.ts"

/** Files as a template's run leaves them, by path. */
function generated(contents, template = "mine") {
  const files = Object.entries(contents).map(([path, content]) => ({ path, content }))
  return Object.fromEntries(finishFiles(files, template).map((it) => [it.path, it.content]))
}

function folderWith(contents) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "routewright-"))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(contents)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
  return folder
}

function outputOf(folder, contents) {
  const files = Object.entries(generated(contents)).map(([path, content]) => ({ path, content }))
  return { folder, template: "mine", files, isIgnored: (file) => file.endsWith("ignored.ts") }
}

function plan(onDisk, wanted) {
  const folder = folderWith(onDisk)
  const changes = planChanges([outputOf(folder, wanted)])
  return changes.map(({ kind, file }) => `${kind} ${path.relative(folder, file)}`).sort()
}

const { "a.ts": earlier } = generated({ "a.ts": "1" })
const foreign = generated({ "a.ts": "1", "b.ts": "1" }, "other")

test.each([
  ["a new file", {}, { "a.ts": "1" }, ["create a.ts"]],
  ["an unchanged file", { "a.ts": earlier }, { "a.ts": "1" }, []],
  ["one that a checkout gave CRLF", { "a.ts": earlier.replaceAll("\n", "\r\n") }, { "a.ts": "1" }, []],
  ["a changed file", { "a.ts": earlier }, { "a.ts": "2" }, ["update a.ts"]],
  ["a file that is no longer generated", { "a.ts": earlier }, {}, ["remove a.ts"]],
  ["the user's own file", { "notes.ts": "1" }, {}, []],
  ["the user's copy of a generated file", { "copy.ts": earlier }, {}, []],
  ["an output nested in this one", { "inner/a.ts": earlier }, {}, []],
  ["an ignored file", generated({ "ignored.ts": "1" }), { "ignored.ts": "2" }, []],
  ["another template's files", foreign, { "c.ts": "1" }, ["create c.ts"]],
  ["those of a template that this one replaces", foreign, { "a.ts": "1" }, ["remove b.ts", "update a.ts"]],
  [
    "a file that its checksum vouches for",
    generated({ "a.json": "1" }),
    {},
    ["remove .routewright-mine.sha256", "remove a.json"],
  ],
  [
    "one that the user has edited since",
    { ...generated({ "a.json": "1" }), "a.json": "2" },
    {},
    ["remove .routewright-mine.sha256"],
  ],
])("plans for %s", (_, onDisk, wanted, changes) => {
  expect(plan(onDisk, wanted)).toEqual(changes)
})

test.each([
  [{ "a.ts": "mine" }, "a.ts", "is not marked as generated"],
  [{ "a.ts/b.txt": "" }, "a.ts", "is not a file"],
  [{ routes: "" }, "routes/a.ts", "is a file, where a folder is needed"],
])("refuses to lose %j for %s", (onDisk, file, message) => {
  expect(() => plan(onDisk, { [file]: "1" })).toThrow(message)
})

test("writes nothing through a link", () => {
  const folder = folderWith({})
  fs.symlinkSync(folderWith({}), path.join(folder, "routes"), "junction")
  expect(() => planChanges([outputOf(folder, { "routes/a.ts": "1" })])).toThrow("is a symbolic link")
})

test("lets two targets share a file only if they agree on it", () => {
  const folder = folderWith({})
  const both = (content) =>
    planChanges([outputOf(folder, { "a.ts": "1" }), outputOf(folder, { "a.ts": content })])
  expect(both("1")).toHaveLength(1)
  expect(() => both("2")).toThrow("Two targets write")
})
