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
  "/both": ["GET"],
  "/both/": ["POST"],
  "/folder/": ["GET"],
}

const cases = [
  ["GET /", "GET /"],
  ["GET /files/latest", "GET /files/latest"],
  ["GET /files/l%61test", "GET /files/latest"],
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
