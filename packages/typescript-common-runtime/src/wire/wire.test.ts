import { expect, test } from "vitest"
import { createEventParser, formatEvent } from "./events.ts"
import { formatHeader } from "./headers.ts"
import { matchMediaType } from "./media-types.ts"

test.each([
  ["Application/JSON ; charset=utf-8", "application/json; v=1"],
  ["application/json; v=2", "application/json; v=2"],
  ["application/hal+json", "application/*+json"],
  ["application/pdf", "application/*"],
  ["image/png", "*/*"],
])("%s comes under %s", (sent, expected) => {
  const declared = [
    "*/*",
    "application/*",
    "application/*+json",
    "application/json; v=1",
    "application/json; v=2",
  ]
  expect(matchMediaType(declared, sent)).toBe(expected)
})

test.each([
  [new Date(0), {}, "Thu, 01 Jan 1970 00:00:00 GMT"],
  [[1, 2], {}, "1,2"],
  [{ w: 4, h: undefined, d: false }, {}, "w,4,d,false"],
  [{ w: 4, h: 5 }, { explode: true }, "w=4,h=5"],
  [{ name: "é\n" }, { contentType: "application/json" }, '{"name":"\\u00e9\\n"}'],
])("the header for %j", (value, serialization, expected) => {
  expect(formatHeader(value, serialization)).toBe(expected)
})

test("events survive being cut anywhere, with any line ending", () => {
  const events = [{ event: "note", id: "1", retry: 5, data: " a\n\nevent: forged" }, { data: "" }]
  for (const ending of ["\n", "\r\n", "\r"]) {
    const text = `: comment\n\n${events.map(formatEvent).join("")}`.replaceAll("\n", ending)
    for (let at = 0; at <= text.length; at++) {
      const parse = createEventParser()
      expect([...parse(text.slice(0, at)), ...parse(text.slice(at))]).toEqual(events)
    }
  }
})

test.each(["event", "id"])("a line break in an event's %s is refused", (field) => {
  expect(() => formatEvent({ data: "", [field]: "a\rdata: forged" })).toThrow("must be one line")
})
