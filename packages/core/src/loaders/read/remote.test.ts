import { once } from "node:events"
import { createServer } from "node:http"
import { pathToFileURL } from "node:url"
import { describe, expect, it, onTestFinished } from "vitest"
import { LIMITS } from "../../limits.ts"
import { loadInput } from "../../load-input.ts"
import { api, clean, loadFiles, sketches, writeFiles } from "../../testing.ts"
import { download } from "./remote.ts"

const referring = ($ref: string) => api({ components: { schemas: { Note: { $ref } } } })
const redirect = (location: string) => (response) => response.writeHead(302, { location }).end()
const KEY = { name: "x-key", value: "secret" }

/** Serves documents and handlers by path, and records each request's path and key. */
async function serve(routes: Record<string, unknown>) {
  const requests: string[] = []
  const server = createServer(({ url, headers }, response) => {
    requests.push(`${url} ${headers["x-key"] ?? "-"}`)
    const route = routes[url]
    if (typeof route === "function") route(response)
    else response.writeHead(route ? 200 : 404).end(JSON.stringify(route))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close().closeAllConnections()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}

describe("input by URL", () => {
  it("resolves references against the address after a redirect, and loads each once", async () => {
    const schemas = { A: { $ref: "types/a.json" }, B: { $ref: "./types/a.json#" } }
    const { url, requests } = await serve({
      "/latest": redirect("/v2/api"),
      "/v2/api": api({ components: { schemas } }),
      "/v2/types/a.json": { type: "string" },
    })
    const result = await loadInput([`${url}/latest`])
    expect(sketches(clean(result))).toMatchObject({ A: "string", B: "string" })
    expect(requests).toEqual(["/latest -", "/v2/api -", "/v2/types/a.json -"])
    expect(result.files).toEqual([])
  })

  it("sends headers to their own origin and prefix only, also after a redirect", async () => {
    const other = await serve({ "/v1/c": { type: "string" } })
    const { url, requests } = await serve({
      "/v1/api": referring("a"),
      "/v1/a": redirect("/v10/b"),
      "/v10/b": redirect(`${other.url}/v1/c`),
    })
    clean(
      await loadInput([`${url}/v1/api`], { remoteHeaders: { [`${url}/v1`]: [KEY] }, allowRemoteRefs: true }),
    )
    expect([...requests, ...other.requests]).toEqual([
      "/v1/api secret",
      "/v1/a secret",
      "/v10/b -",
      "/v1/c -",
    ])
  })

  it.each(["directly", "by a redirect"])("asks no other origin %s unless allowed", async (how) => {
    const other = await serve({ "/a": { type: "string" } })
    const target = `${other.url}/a`
    const { url } = await serve({
      "/api": referring(how === "directly" ? target : "a"),
      "/a": redirect(target),
    })
    const { diagnostics } = await loadInput([`${url}/api`])
    expect(diagnostics).toMatchObject([
      { code: "refused-reference", advice: expect.stringContaining("--allow-remote-refs") },
    ])
    expect(other.requests).toEqual([])
  })

  it("lets a local file refer to a URL only if allowed", async () => {
    const { url } = await serve({ "/a": { type: "string" } })
    const files = { "api.json": referring(`${url}/a`) }
    expect((await loadFiles(files)).codes).toEqual(["refused-reference"])
    expect(sketches(clean(await loadFiles(files, { allowRemoteRefs: true }))).Note).toBe("string")
  })

  it("never lets a remote document reach a local file, even one that is loaded", async () => {
    const local = pathToFileURL(`${writeFiles({ "a.json": { type: "string" } })}/a.json`).href
    const { url } = await serve({
      "/ref": { $ref: local },
      "/id": { $id: local.slice(0, -6), items: { $ref: "a.json" } },
      "/hop": redirect(local),
    })
    for (const [path, code] of [
      ["ref", "refused-reference"],
      ["id", "download-failed"],
      ["hop", "download-failed"],
    ]) {
      const schemas = { A: { $ref: local }, B: { $ref: `${url}/${path}` } }
      const { codes } = await loadFiles(
        { "api.json": api({ components: { schemas } }) },
        { allowRemoteRefs: true },
      )
      expect(codes).toEqual([code])
    }
  })

  it.each([
    ["/absent?token=secret", {}, /\/absent cannot be loaded: the server answered 404/],
    ["/private", {}, /401.*--remote-spec-request-headers/],
    ["/loop", {}, /redirects more than 10 times/],
    ["/login", {}, /HTML/],
    ["/private", { name: "x-key", value: "secret\nvalue" }, /header `x-key`/],
  ])("explains %s, and repeats no secret", async (path, header, wording) => {
    const { url } = await serve({
      "/private": (response) => response.writeHead(401).end(),
      "/loop": redirect("/loop"),
      "/login": (response) => response.end("<html></html>"),
    })
    const { diagnostics } = await loadInput([url + path], { remoteHeaders: { [url]: { ...KEY, ...header } } })
    expect(JSON.stringify(diagnostics)).toMatch(wording)
    expect(JSON.stringify(diagnostics)).not.toContain("secret")
  })

  it.each([
    ["a body that never ends", (response) => response.write("{"), { timeoutMs: 50 }, /more than 0.05 s/],
    ["a body past the limit", (response) => response.write("x".repeat(2000)), { bytes: 1000 }, /larger than/],
  ])("gives up on %s", async (_, handler, limits, wording) => {
    const { url } = await serve({ "/": handler })
    const policy = { headers: {}, limits: { ...LIMITS, ...limits }, refusal: () => undefined }
    await expect(download(url, policy)).rejects.toThrow(wording)
  })
})
