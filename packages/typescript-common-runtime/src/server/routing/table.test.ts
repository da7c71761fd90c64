import { expect, test } from "vitest"
import { RouteTable } from "./table.ts"

const routes = {
  "/": ["GET"],
  "/files/{name}": ["GET", "DELETE"],
  "/files/{id}": ["PUT", "HEAD"],
  "/files/{name}.{ext}": ["GET"],
  "/files/{name}.json": ["GET"],
  "/files/latest": ["GET"],
  "/{kind}/latest/size": ["GET"],
  "/teams/{id}/{part}": ["GET"],
  "/teams/mine/{part}": ["GET"],
  "/teams/{id}/members": ["GET"],
  "/jobs/{id}:cancel": ["POST"],
  "/jobs/{id}": ["GET"],
  "/compare/{base}...{head}": ["GET"],
  "/grid/{x}C{y}": ["GET"],
  "/café/a%20b/({n})é": ["GET"],
  "/%7Ehome": ["GET"],
  "/both": ["GET"],
  "/both/": ["POST"],
  "/folder/": ["GET"],
}

const cases = [
  ["GET /", "GET /"],
  ["GET /files/latest", "GET /files/latest"],
  ["GET /files/l%61test", "GET /files/{name} l%61test"],
  ["GET /%66iles/latest", undefined],
  ["GET /files/a%2Ejson", "GET /files/{name} a%2Ejson"],
  ["POST /jobs/7:c%61ncel", undefined],
  ["GET /%7Ehome", "GET /%7Ehome"],
  ["GET /~home", "GET /%7Ehome"],
  ["GET /%7Eh%6Fme", undefined],
  ["GET /files/Latest", "GET /files/{name} Latest"],
  ["DELETE /files/latest", "DELETE /files/{name} latest"],
  ["PUT /files/a", "PUT /files/{id} a"],
  ["HEAD /files/a", "HEAD /files/{id} a"],
  ["HEAD /files/latest", "GET /files/latest"],
  ["GET /files/a.json", "GET /files/{name}.json a"],
  ["GET /files/a.tar.gz", "GET /files/{name}.{ext} a.tar gz"],
  ["GET /files/a.b%2Ec", "GET /files/{name}.{ext} a b%2Ec"],
  ["GET /files/.json", "GET /files/{name} .json"],
  ["GET /files/a%2Fb", "GET /files/{name} a%2Fb"],
  ["GET /files/%zz", "GET /files/{name} %zz"],
  ["GET /files/latest/size", "GET /{kind}/latest/size files"],
  ["GET /teams/latest/size", "GET /{kind}/latest/size teams"],
  ["GET /teams/mine/members", "GET /teams/mine/{part} members"],
  ["POST /jobs/7:cancel", "POST /jobs/{id}:cancel 7"],
  ["POST /jobs/a%2Cb%3acancel", "POST /jobs/{id}:cancel a%2Cb"],
  ["GET /jobs/7:cancel", "GET /jobs/{id} 7:cancel"],
  ["GET /compare/v1.0...v2.0", "GET /compare/{base}...{head} v1.0 v2.0"],
  ["GET /grid/1C2%2C3", "GET /grid/{x}C{y} 1 2%2C3"],
  ["GET /caf%C3%A9/a%20b/%281)%c3%a9", "GET /café/a%20b/({n})é 1"],
  ["GET /files/latest/", "GET /files/latest"],
  ["GET /folder", "GET /folder/"],
  ["POST /both/", "POST /both/"],
  ["GET /both/", undefined],
  ["POST /jobs/:cancel", undefined],
  ["GET /files/", undefined],
  ["GET /files/latest//", undefined],
  ["GET /FILES/a", undefined],
  ["GET /constructor", undefined],
  ["GET *", undefined],
]

const tables = [routes, Object.fromEntries(Object.entries(routes).reverse())].map((it) => new RouteTable(it))

test.each(cases)("%s goes to %s, in whatever order the routes are written", (request, expected) => {
  const [method, path] = request.split(" ")
  for (const table of tables) {
    const match = table.find(method, path)
    expect(match && [match.route.method, match.route.path, ...match.values].join(" ")).toBe(expected)
  }
})

test("a segment with many variables gives up without trying every split", () => {
  const table = new RouteTable({ "/{a}x{b}-{c}-{d}-{e}-{f}": ["GET"] })
  expect(table.find("GET", `/${"-".repeat(100_000)}`)).toBeUndefined()
})

test("an escape stands for literal text only if its character is not unreserved", () => {
  for (let code = 0x21; code < 0x7f; code++) {
    const character = String.fromCharCode(code)
    if ("/{}%".includes(character)) continue
    const table = new RouteTable({ [`/a${character}`]: ["GET"], [`/b/{id}${character}`]: ["GET"] })
    const found = ["/a", "/b/x"].map(
      (start) => table.find("GET", `${start}%${code.toString(16)}`) !== undefined,
    )
    expect([character, ...found]).toEqual([character, ...Array(2).fill(!/[\w.~-]/.test(character))])
  }
})

const spanning = {
  "/{bucket}/{key+}": ["GET"],
  "/{bucket}/{first}/{second}": ["GET"],
  "/git/{ref+}": ["GET"],
  "/git/{ref+}.json": ["GET"],
  "/git/{ref+}/lock": ["GET"],
  "/git/{ref+}/files/{path+}": ["GET"],
  "/git/tags/{tag}": ["GET"],
  "/diff/{base+}...{head+}": ["GET"],
  "/at/{day}:{path+}": ["GET"],
}

test.each([
  ["/b/k", "/{bucket}/{key+} b k"],
  ["/b/k/", "/{bucket}/{key+} b k/"],
  ["/b/1/2", "/{bucket}/{first}/{second} b 1 2"],
  ["/b/1/2/3%2F4//5", "/{bucket}/{key+} b 1/2/3%2F4//5"],
  ["/git/heads/main", "/git/{ref+} heads/main"],
  ["/git/heads/main.json", "/git/{ref+}.json heads/main"],
  ["/git/heads/main/lock", "/git/{ref+}/lock heads/main"],
  ["/git/heads/main/lock/", "/git/{ref+}/lock heads/main"],
  ["/git/heads/main/l%6Fck", "/git/{ref+} heads/main/l%6Fck"],
  ["/git/lock", "/git/{ref+} lock"],
  ["/git/a/files/b/files/c/d", "/git/{ref+}/files/{path+} a/files/b c/d"],
  ["/git/a/files/files", "/git/{ref+}/files/{path+} a files"],
  ["/git/tags/v1", "/git/tags/{tag} v1"],
  ["/git/tags/v1/rc", "/git/{ref+} tags/v1/rc"],
  ["/diff/a/b...c/d", "/diff/{base+}...{head+} a/b c/d"],
  ["/at/monday:a/b", "/at/{day}:{path+} monday a/b"],
  ["/at/a/b/c:d", "/{bucket}/{key+} at a/b/c:d"],
  ["/b/", undefined],
  ["/b/1/../2", undefined],
  ["/b/1/%2e%2E/2", undefined],
  ["/b/1%2F..%5C2", undefined],
  ["/b/..a/.../b./c", "/{bucket}/{key+} b ..a/.../b./c"],
])("with variables that span, %s goes to %s", (path, expected) => {
  for (const entries of [Object.entries(spanning), Object.entries(spanning).reverse()]) {
    const match = new RouteTable(Object.fromEntries(entries)).find("GET", path)
    expect(match && [match.route.path, ...match.values].join(" ")).toBe(expected)
  }
})

test("several variables that span give up without trying every split", () => {
  const table = new RouteTable({ "/{a+}/y/{b+}/x/{c+}/x/{d+}/x/{e+}": ["GET"] })
  expect(table.find("GET", "/x".repeat(100_000))).toBeUndefined()
})
