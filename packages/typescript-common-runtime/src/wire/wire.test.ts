import { expect, test } from "vitest"
import { createEventParser, formatEvent } from "./events.ts"
import { formatForm } from "./forms.ts"
import { formatHeader } from "./headers.ts"
import { formatJsonLine } from "./lines.ts"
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
  const events = [
    { event: "note", id: "1", retry: 5, data: " a\n\nevent: forged" },
    { id: "1", data: "" },
  ]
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

test.each([
  ["retry: 3000\n\nevent: ping\n\ndata: a\n\n", [{ data: "a" }]],
  ["data\n\nevent:\ndata: a\n\n", [{ data: "" }, { data: "a" }]],
  [
    "id: 1\n\ndata: a\n\nid: \0\ndata: b\n\nid\ndata: c\n\n",
    [{ id: "1", data: "a" }, { id: "1", data: "b" }, { data: "c" }],
  ],
])("the frames %j", (text, events) => {
  expect(createEventParser()(text)).toEqual(events)
})

test("dates, big integers and toJSON are written as JSON would see them", () => {
  const iso = "1970-01-01T00:00:00.000Z"
  const value = { at: new Date(0), id: 2n ** 63n, user: { secret: 1, toJSON: () => ({ n: 1n }) } }
  const json = `{"at":"${iso}","id":9223372036854775808,"user":{"n":1}}`
  expect(formatJsonLine(value)).toBe(`${json}\n`)
  expect(formatEvent({ data: value })).toBe(`data: ${json}\n\n`)
  expect(formatEvent({ data: value.at })).toBe(`data: ${iso}\n\n`)
  expect(formatHeader([value.at, value.id])).toBe(`${iso},9223372036854775808`)
  expect(
    decodeURIComponent(formatForm({ ...value, all: [value.at] }, { user: { style: "deepObject" } })),
  ).toBe(`at=${iso}&id=9223372036854775808&user[n]=1&all=${iso}`)
})
