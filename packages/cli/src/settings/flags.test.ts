import { describe, expect, test } from "vitest"
import { UsageError } from "../errors.ts"
import { optionsFor, readFlags } from "./flags.ts"
import { settingTable } from "./table.ts"

const read = (flags, environment = {}) => readFlags(settingTable, flags, environment)

describe("a flag's text", () => {
  test.each([
    [{ strict: true }, { strict: true }],
    [{ strict: "YES" }, { strict: true }],
    [{ strict: "0" }, { strict: false }],
    [{ edition: "2" }, { edition: 2 }],
    [{ apiVersion: "2" }, { apiVersion: "2" }],
    [{ overlay: ["a.yaml", "b.yaml"] }, { overlays: ["a.yaml", "b.yaml"] }],
    [
      { typeMappings: "date-time = Date, int64=off," },
      { typeMappings: { "date-time": "Date", int64: "off" } },
    ],
    [
      { remoteSpecRequestHeaders: '{"https://a.test": {"name": "key", "value": "1"}}' },
      { remoteSpecRequestHeaders: { "https://a.test": { name: "key", value: "1" } } },
    ],
  ])("%j becomes %j", (flags, settings) => {
    expect(read(flags)).toEqual(settings)
  })

  test.each([
    [{ strict: "maybe" }, "--strict must be true or false."],
    [{ edition: "3" }, "--edition must be the number 1 or 2."],
    [{ output: "" }, "--output must be a string that is not empty."],
    [{ reading: "intendd" }, "--reading must be one of literal, intended. Did you mean `intended`?"],
    [{ typeMappings: "int64" }, "--type-mappings has `int64`, but takes"],
    [{ typeMappings: "int64=bigint,int64=off" }, "--type-mappings has two values for `int64`."],
    [{ typeMappings: "int64=Long" }, '--type-mappings["int64"] must be one of Date, bigint, off.'],
  ])("%j is refused", (flags, message) => {
    expect(() => read(flags)).toThrow(UsageError)
    expect(() => read(flags)).toThrow(message)
  })

  test("has all of its faults reported at once", () => {
    expect(() => read({ edition: "0", strict: "maybe" })).toThrow(/^--edition .*\n--strict .*$/)
  })

  test("is not quoted where it may hold a credential", () => {
    const broken = () => read({ remoteSpecRequestHeaders: "{hunter2" })
    expect(broken).toThrow("--remote-spec-request-headers must be JSON")
    expect(broken).not.toThrow("hunter2")
  })
})

describe("the environment", () => {
  test.each([
    ["fills in for a flag", {}, { OPENAPI_SCHEMA_BUILDER: "joi" }, { schemaBuilder: "joi" }],
    ["loses to a flag", { strict: "false" }, { OPENAPI_STRICT: "true" }, { strict: false }],
    ["counts as unset where it is empty", {}, { OPENAPI_OUTPUT: "" }, {}],
    ["cannot give a setting that has no flag", {}, { OPENAPI_FILTER: "{}" }, {}],
  ])("%s", (_, flags, environment, settings) => {
    expect(read(flags, environment)).toEqual(settings)
  })

  test("is named in a fault", () => {
    expect(() => read({}, { OPENAPI_EDITION: "two" })).toThrow("OPENAPI_EDITION must be the number 1 or 2.")
  })
})

test.each([
  ["output", ["-o, --output <folder>"]],
  ["tsAllowAny", ["--ts-allow-any [bool]"]],
  ["overlays", ["--overlay <file>"]],
  ["transform", []],
])("the setting %s has the flags %j", (key, flags) => {
  expect(optionsFor({ [key]: settingTable[key] }).map((it) => it.flags)).toEqual(flags)
})
