import fs from "node:fs"
import path from "node:path"
import { describe, expect, it } from "vitest"
import { generateFrom } from "../support/index.ts"
import { folderWithSetups, observeVitest } from "./run.ts"

const REPORTER = "--reporter=@routewright/typescript-contract-tests-runtime/reporter"
const DEPOT = new URL("depot.yaml", import.meta.url)
const settings = { template: "typescript-contract-tests", edition: 2 } as const

const app = JSON.stringify(path.join(import.meta.dirname, "depot-app.ts"))
const setup = (faults: string[], fields: object = {}) =>
  `import { depot, KEY } from ${app}
  export default { fetch: depot(...${JSON.stringify(faults)}), security: { key: KEY }, ...${JSON.stringify(fields)} }`

/** Each fault, with a case that finds it and what that says. */
const FAULTS = [
  ["an empty download", "getLabel answers a valid request", "no media type; 200 has application/pdf"],
  ["no cookie", "logIn answers a valid request", "header.set-cookie is required"],
  ["a leak in a stream", "watchDrivers answers a valid request", "body.1.pin is writeOnly"],
  ["a refusal as text", "sendParcel refuses: body.to is missing", "text/plain is not declared"],
  ["a refusal of another shape", "sendParcel refuses a call without credentials", "body.code is required"],
  ["another status", "sendParcel refuses: body.to is missing", "The status 422 is not declared"],
  ["a crash", "logIn answers a valid request", "out of order"],
] as const

describe("an app in the same process", async () => {
  const folder = folderWithSetups((await generateFrom(DEPOT, settings)).files, {
    ...Object.fromEntries(FAULTS.map(([fault]) => [fault, setup([fault])])),
    mended: setup([], { requireSuccess: true }),
    empty: setup(["no parcels"]),
    demanding: setup(["no parcels"], { requireSuccess: true }),
    sparing: setup(["no parcels"], { requireSuccess: true, skip: { getParcel: "not built yet" } }),
    switched: setup(["a crash on any page", "an accepted null", "a refusal as text"], {
      skipChecks: { null: "it means absent", declaredRefusals: "a proxy answers" },
      skipParameters: { page: "not built yet" },
    }),
    mistyped: setup([], { skipChecks: { nul: "" } }),
  })
  const { outcomes, fileErrors, stdout } = await observeVitest(folder, {}, "--reporter=dot")
  const under = (name: string) => outcomes.filter((it) => it.file.startsWith(`${name}/`))
  const notPassed = (name: string) =>
    under(name).flatMap((it) => (it.status === "passed" ? [] : `${it.status}: ${it.name}`))

  it.each(FAULTS)("fails with %s", (fault, name, message) => {
    expect(under(fault)).toContainEqual(
      expect.objectContaining({ name, status: "failed", message: expect.stringContaining(message) }),
    )
  })

  it("passes once it is mended, for which it needs Content-Type on a GET and a new key each time", () => {
    expect(notPassed("mended")).toEqual([])
    expect(stdout).toContain("5 of 5 operations reached a success.")
  })

  it("proves nothing by a 404, whether the request is valid or lacks credentials", () => {
    expect(notPassed("empty")).toEqual([
      "skipped: getParcel answers a valid request",
      "skipped: getParcel refuses a call without credentials",
      "skipped: getParcel refuses a wrong credential",
    ])
    expect(stdout).toContain("1  404: getParcel\n")
    expect(stdout).toContain("answered 404 to a valid request; give ids that exist")
  })

  it("must reach a success on every operation that is not skipped, if the set-up file says so", () => {
    expect(stdout).toContain("4 of 5 operations reached a success; the set-up file skips 1.")
    expect(fileErrors).toEqual({
      "demanding/generated/contract.test.ts": "The set-up file requires a success of: getParcel.",
    })
  })

  it("is spared the checks and parameters that the set-up file switches off, and no others", () => {
    expect(notPassed("switched")).toEqual([
      "skipped: getLabel refuses: query.page is not a number",
      "skipped: getLabel refuses: query.page is below its minimum of 1",
      "skipped: getLabel refuses: query.page is not a whole number",
      "skipped: sendParcel refuses: body is null",
      "skipped: sendParcel refuses: body.to is null",
    ])
    expect(under("mistyped")[0]?.message).toContain('"nul" is not one of')
  })
})

describe("a baseline", async () => {
  const known = ["a lax page", "an accepted null"]
  const grouped = await generateFrom(DEPOT, { ...settings, groupingStrategy: "first-tag" })
  const folder = folderWithSetups(grouped.files, {
    same: setup(known),
    changed: setup(known),
    down: setup(["a crash"]),
  })
  const linesOf = (name: string) =>
    fs
      .readFileSync(path.join(folder, name, "contract.baseline.txt"), "utf8")
      .split("\n")
      .slice(1, -1)
  fs.writeFileSync(path.join(folder, "same/contract.baseline.txt"), "gone\ta case\ta cause\r\n")

  const recording = await observeVitest(folder, { CONTRACT_BASELINE: "update" }, "--maxWorkers=2")
  fs.writeFileSync(
    path.join(folder, "changed/contract.setup.ts"),
    setup(["a crash on any page", "no cookie"]),
  )
  const later = await observeVitest(folder, {}, REPORTER, "same", "changed")
  const failed = ({ outcomes }: typeof later, name: string) =>
    outcomes.filter((it) => it.file.startsWith(name) && it.status === "failed").map((it) => it.name)

  it("records the failures of all files in one, sorted", () => {
    expect(failed(recording, "same")).toEqual([])
    expect(linesOf("same").map((it) => it.split("\t", 2).join(" "))).toEqual([
      "getLabel refuses: query.page is below its minimum of 1",
      "getLabel refuses: query.page is not a number",
      "getLabel refuses: query.page is not a whole number",
      "sendParcel refuses: body.to is null",
    ])
  })

  it("never records that a server is down", () => {
    expect(linesOf("down")).toEqual([])
    expect(failed(recording, "down")).toContain("logIn answers a valid request")
  })

  it("lets a later run fail only on a new case, or on a known one with a new cause", () => {
    expect(failed(later, "same")).toEqual([])
    expect(failed(later, "changed")).toEqual([
      "getLabel answers a valid request with optional parts",
      "getLabel refuses: query.page is not a number",
      "getLabel refuses: query.page is below its minimum of 1",
      "getLabel refuses: query.page is not a whole number",
      "logIn answers a valid request",
    ])
  })

  it("is summed up by the reporter, once for all files, with what has been mended", () => {
    expect(later.stdout.match(/^Cases: .*/gm)).toEqual([
      expect.stringMatching(/passed, 5 failed, 4 known from the baseline, 0 skipped/),
    ])
    expect(later.stdout).toContain("3  a broken rule got the server error 500 (getLabel)")
    expect(later.stdout).toMatch(
      /Mended since the baseline \(1\).*\n {2}sendParcel refuses: body.to is null\n/,
    )
  })
})
