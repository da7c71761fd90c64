import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { FORMATS } from "./formats.ts"

const examples = {
  date: {
    valid: ["2024-02-29", "2000-02-29", "0001-12-31"],
    invalid: [
      "2023-02-29",
      "1900-02-29",
      "2024-04-31",
      "2024-13-01",
      "2024-00-10",
      "2024-1-01",
      "2024-01-01\n",
      "２０２４-01-01",
    ],
  },
  time: {
    valid: [
      "08:30:00Z",
      "08:30:00.123456789z",
      "08:30:00-03:30",
      "23:59:60Z",
      "15:59:60-08:00",
      "00:59:60+01:00",
    ],
    invalid: [
      "08:30:00",
      "24:00:00Z",
      "08:30Z",
      "08:30:00.Z",
      "08:30:00+24:00",
      "08:30:00+0100",
      "22:59:60Z",
      "23:59:60+01:00",
    ],
  },
  "date-time": {
    valid: ["2031-05-09T06:40:00+05:45", "2031-05-09t06:40:00z", "2016-12-31T23:59:60Z"],
    invalid: ["2031-05-09 06:40:00Z", "2031-05-09T06:40:00", "2031-02-30T06:40:00Z", "2031-05-09"],
  },
  duration: {
    valid: ["P1Y2M3DT4H5M6S", "PT36H", "P2W", "P0D", "P1MT1M"],
    invalid: ["P", "PT", "P1DT", "P1H", "P1Y1W", "P2D1Y", "PT0.5S", "1D"],
  },
  uuid: {
    valid: ["0e3f5a10-77c1-4b0e-9d53-1f2a3b4c5d6E", "00000000-0000-0000-0000-000000000000"],
    invalid: [
      "0e3f5a1077c14b0e9d531f2a3b4c5d6e",
      "urn:uuid:0e3f5a10-77c1-4b0e-9d53-1f2a3b4c5d6e",
      "g0000000-0000-0000-0000-000000000000",
    ],
  },
  email: {
    valid: [
      "a.b+c@example.internal",
      "root@localhost",
      '"a @b"@example.com',
      "a@[192.0.2.1]",
      "a@[IPv6:2001:db8::1]",
    ],
    invalid: [
      "a",
      "@example.com",
      ".a@example.com",
      "a..b@example.com",
      "a b@example.com",
      "a@-example.com",
      "a@[192.0.2.300]",
    ],
  },
  hostname: {
    valid: ["example.com", "1host", `${"a".repeat(63)}.test`],
    invalid: [
      "",
      "-a.test",
      "a-.test",
      "a_b.test",
      "a..test",
      `${"a".repeat(64)}.test`,
      `${"a.".repeat(127)}a`,
    ],
  },
  ipv4: {
    valid: ["0.0.0.0", "192.0.2.255"],
    invalid: ["192.0.2.256", "192.0.2", "192.0.02.1", "192.0.2.1/24"],
  },
  ipv6: {
    valid: ["::", "::1", "2001:db8::", "1:2:3:4:5:6:7:8", "::ffff:192.0.2.1", "1:2:3:4:5:6:192.0.2.1"],
    invalid: [
      "",
      ":::",
      "1::2::3",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "12345::",
      "fe80::1%eth0",
      "192.0.2.1",
      ":1::",
    ],
  },
  uri: {
    valid: [
      "https://user:pw@example.com:8080/a%20b?q=1#top",
      "urn:isbn:1",
      "mailto:a@example.com",
      "http://[2001:db8::1]/",
      "file:///a",
    ],
    invalid: [
      "",
      "/a",
      "//example.com",
      "1a://b",
      "http://a b",
      "http://example.com/%zz",
      "http://example.com/é",
      "http://[zz]/",
      "http://a:b/",
      "a:b#c#d",
    ],
  },
  "uri-reference": {
    valid: ["", "/a/b", "../a?b#c", "//example.com", "#top"],
    invalid: ["\\a", "a b", ":a", "/a{b}"],
  },
  "iso-time": {
    valid: ["08:30:00+01", "08:30", "08:30:00", "08:30:00.1234567", "08:30:00Z", "08:30:00-03:30"],
    invalid: ["24:00:00", "08:60", "08:30:00ZZ", "08:30:00+1", "08:30:00+2400"],
  },
  "iso-date-time": {
    valid: [
      "2031-05-09T06:40:00.000+0000",
      "2031-05-09T06:40:00-03",
      "2031-05-09T06:40:00",
      "2024-02-29T06:40:00.123456",
      "2031-05-09T06:40:00+05:45",
    ],
    invalid: ["2031-02-29T06:40:00", "2031-04-31T06:40:00", "2031-05-09", "2031-05-09T06:40:00+"],
  },
  "iso-duration": {
    valid: ["PT1.5S", "PT1H5S", "P1Y1D", "P2W", "P0,5D", "-PT1M", "P1Y2M3DT4H5M6S"],
    invalid: ["P", "PT", "P1DT", "P1H", "P2D1Y", "PT1.5H5S", "PT.5S", "1D"],
  },
  "loose-uri": {
    valid: ["https://example.com/a?page[size]=1#top", "http://[2001:db8::1]/?a[]=1"],
    invalid: [
      "https://example.com/a[1]",
      "https://example.com/?a#b[1]",
      "/a?b[1]",
      "https://example.com/?a b",
    ],
  },
  "loose-uri-reference": { valid: ["/a?b[1]=2", ""], invalid: ["/a[1]?b", "a b"] },
  byte: { valid: ["", "YQ==", "YWI=", "a+/b"], invalid: ["YQ", "YQ=", "Y===", "YQ==YQ==", "a-_b"] },
}

describe.each(Object.entries(examples))("%s", (name, { valid, invalid }) => {
  test.each(valid)("accepts %j", (text) => expect(FORMATS[name](text)).toBe(true))
  test.each(invalid)("refuses %j", (text) => expect(FORMATS[name](text)).toBe(false))

  test("refuses megabytes of near misses without backtracking", () => {
    for (const start of ["", "P", "http://"]) {
      for (const unit of ["1", "a.", ":", "@", "%41"])
        expect(FORMATS[name](`${start}${unit.repeat(300_000)} `)).toBe(false)
    }
  })
})

test("the quick test for a usual email address admits only what the full one does", () => {
  const part = fc
    .array(fc.constantFrom("a", "Z", "7", "a", "Z", "7", ".", "-", "_", "+", "b".repeat(60)), {
      maxLength: 5,
    })
    .map((pieces) => pieces.join(""))
  const verdicts = fc.sample(fc.tuple(part, part), { seed: 1, numRuns: 4000 }).map(([name, domain]) => {
    // A "!" is valid wherever a "+" is, and is not usual.
    const [usual, unusual] = ["+", "!"].map((first) => FORMATS.email(`${first}${name}@${domain}`))
    return usual === unusual ? usual : `${name}@${domain}`
  })
  expect(new Set(verdicts)).toEqual(new Set([true, false]))
})
