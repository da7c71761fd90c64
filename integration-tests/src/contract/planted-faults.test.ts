import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { describe, expect, it } from "vitest"
import { generateFrom, listen } from "../support/index.ts"
import { TOKEN } from "./notes-server.ts"
import { folderWithSetups, runVitest } from "./run.ts"

/** Each fault, with the case that finds it and what that says. */
const FAULTS = [
  ["a missing check", "createNote refuses: body.slug does not match ^[a-z]+$", "must get a 4xx, but got 201"],
  ["a bound that is off by one", "listNotes refuses: query.limit is above its maximum of 50", "?limit=51"],
  ["an unchecked enum", "pinNote refuses: body.colour is not one of its listed values", "but got 200"],
  ["a crash on a missing value", "createNote refuses: body.title is missing", "but got 500"],
  [
    "a valid request refused",
    "createNote answers a valid request with optional parts",
    "refused as malformed",
  ],
  ["a wrong type", "getNote answers a valid request", "body.title must be a string"],
  ["an undeclared status", "deleteNote answers a valid request", "The status 200 is not declared"],
  ["a wrong media type", "listNotes answers a valid request", "text/json is not declared"],
  ["a missing header", "listNotes answers a valid request", "header.x-total is required"],
  [
    "a leaked password",
    "createNote answers a valid request with optional parts",
    "body.password is writeOnly",
  ],
  ["a missing method", "pinNote refuses: body.colour is missing", "does not have this method"],
  ["an undeclared body", "pinNote answers a valid request", "200 declares none"],
  ["an open door", "deleteNote refuses a call without credentials", "must get 401 or 403"],
  ["an accepted null", "createNote refuses: body.slug is null", "must get a 4xx, but got 201"],
  [
    "a token that is only looked at",
    "listNotes refuses a wrong credential",
    "must get 401 or 403, but got 200",
  ],
  ["a create that is lost", "createNote follows the link read of 201", "leads to 404"],
] as const

const server = JSON.stringify(path.join(import.meta.dirname, "notes-server.ts"))
const setup = (fault: string, fields = "security: { token: TOKEN }") =>
  `import { startNotes, TOKEN } from ${server}\nexport default { start: () => startNotes("${fault}"), ${fields} }`

const SETUPS = {
  ...Object.fromEntries(FAULTS.map(([fault]) => [fault, setup(fault)])),
  mended: setup(""),
  anonymous: setup("", ""),
  refused: setup("", 'security: { token: "expired" }'),
  sparing: setup(
    "an undeclared status",
    'security: { token: () => TOKEN }, skip: { deleteNote: "too dear" }',
  ),
  mistyped: setup("", 'skip: { deletNote: "too dear" }'),
  given: setup(
    "a valid request refused",
    `security: { token: TOKEN }, parameters: { limit: 51 }, requests: { createNote: { body: { password: "hunter2" } } }`,
  ),
  "no server": "export default {}",
}

let callsOfDescribedServer = 0
const described = await listen((_req, res) => res.end(String(++callsOfDescribedServer)))
const notes = `${fs.readFileSync(new URL("notes.yaml", import.meta.url), "utf8")}servers: [{ url: "${described.url}" }]\n`
const { files } = await generateFrom(notes, { template: "typescript-contract-tests" })

const folder = folderWithSetups(files, SETUPS)
const outcomes = await runVitest(folder)
const under = (name: string, status?: string) =>
  outcomes.filter((it) => it.file.startsWith(`${name}/`) && (status === undefined || it.status === status))

describe("a hand-written server", () => {
  it.each(FAULTS)("fails with %s", (fault, name, message) => {
    expect(under(fault, "failed")).toContainEqual(
      expect.objectContaining({ name, message: expect.stringContaining(message) }),
    )
  })

  it("passes once it is mended, with no case skipped", () => {
    expect(under("mended").filter((it) => it.status !== "passed")).toEqual([])
    expect(under("mended").length).toBeGreaterThan(30)
  })
})

describe("a failure", () => {
  it("shows a curl line that a shell reads as text", () => {
    const [, words] = /^Request: curl (.*)$/m.exec(under("a missing check", "failed")[0]?.message ?? "") ?? []
    const args = execFileSync("sh", ["-c", `printf '%s\\n' ${words}`], {
      cwd: folder,
      encoding: "utf8",
    }).split("\n")
    expect(JSON.parse(args[args.indexOf("--data-raw") + 1] ?? "").title).toBe(
      "it's $(touch pwned) `touch pwned`",
    )
    expect(fs.existsSync(path.join(folder, "pwned"))).toBe(false)
  })

  it("shows no credential, also where the server echoes one", () => {
    expect(under("a wrong type", "failed")[0]?.message).toContain('"echo":"Bearer REDACTED"')
    expect(outcomes.filter((it) => it.message.includes(TOKEN) || it.message.includes("hunter2"))).toEqual([])
  })
})

describe("the set-up file", () => {
  it("must name a server, and the description's own is never called", () => {
    expect(under("no server").filter((it) => !it.message.includes("Set API_BASE_URL"))).toEqual([])
    expect(under("no server", "failed").length).toBeGreaterThan(30)
    expect(callsOfDescribedServer).toBe(0)
  })

  it("gives values for requests", () => {
    const messages = under("given", "failed").map((it) => it.message)
    expect(messages).toEqual([
      expect.stringContaining("?limit=51"),
      expect.stringContaining('"password":"REDACTED"'),
    ])
  })

  it("spares operations, and refuses a name that is none", () => {
    expect(under("sparing", "failed")).toEqual([])
    expect(new Set(under("sparing", "skipped").map((it) => it.name.split(" ")[0]))).toEqual(
      new Set(["deleteNote"]),
    )
    expect(under("mistyped", "failed")[0]?.message).toContain('"deletNote" is not an operation')
  })

  it("is needed for credentials: without them only the guards pass, and wrong ones fail", () => {
    expect(under("anonymous", "failed")).toEqual([])
    expect(under("anonymous", "passed").map((it) => it.name.replace(/^\S+ /, ""))).toEqual(
      Array(5).fill("refuses a call without credentials"),
    )
    expect(under("refused", "failed")[0]?.message).toContain("credentials of the set-up file were refused")
  })
})
