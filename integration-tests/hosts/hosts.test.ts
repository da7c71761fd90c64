import { execFileSync, spawn } from "node:child_process"
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { createInterface } from "node:readline"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { exportSPKI, generateKeyPair, SignJWT } from "jose"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { AUDIENCE, startIssuer } from "../src/jwt/issuer.ts"
import { generateFrom, LIBRARIES } from "../src/support/index.ts"
import { hosts } from "./hosts.ts"

const HERE = import.meta.dirname
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }

const issuer = await startIssuer(["read", "write"])
afterAll(issuer.stop)
const { publicKey, privateKey } = await generateKeyPair("RS256")
const tokens = {
  discovered: { issuer: issuer.url, audience: AUDIENCE },
  given: { issuer: "own", audience: AUDIENCE, key: await exportSPKI(publicKey) },
}

beforeAll(
  () => void execFileSync("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund"], { cwd: HERE }),
)

describe.each(hosts.flatMap((host) => LIBRARIES.map((library) => ({ ...host, library }))))(
  "Hono on $name with $library",
  (host) => {
    let origin = ""
    let uploads = ""

    beforeAll(async () => {
      const { dir } = await generateFrom(new URL("openapi.yaml", import.meta.url), {
        template: "typescript-hono",
        schemaBuilder: host.library,
        files: {
          "app.ts": fs.readFileSync(path.join(HERE, "app.ts"), "utf8"),
          "main.ts": host.main,
          "tokens.json": tokens,
          ...host.files,
        },
      })
      const bundling = {
        entryPoints: ["main.ts"],
        outfile: "main.js",
        bundle: true,
        format: "esm",
        platform: "node",
      } as const
      await build({ ...bundling, absWorkingDir: dir, tsconfigRaw: {}, ...host.build })
      const server = spawn(path.join(HERE, "node_modules/.bin", host.name), host.args, {
        cwd: dir,
        env: { ...process.env, ...QUIET },
        stdio: ["ignore", "pipe", "inherit"],
        // A package's command may be a script that starts the host, so the whole group is ended.
        detached: true,
      })
      const lines = createInterface(server.stdout)
      const [line] = await Promise.race([once(lines, "line"), once(lines, "close")])
      if (line === undefined) throw new Error(`${host.name} ended before it listened`)
      origin = `http://127.0.0.1:${JSON.parse(line).port}`
      uploads = path.join(dir, "uploads")
      return () => void process.kill(-server.pid, "SIGKILL")
    })

    const putPet = (body, headers = {}) =>
      fetch(`${origin}/pets/7`, {
        method: "PUT",
        headers: { "content-type": "application/json", ...headers },
        body,
      })

    test("serves a valid request, also a compressed one", async () => {
      const text = '{"name":"Rex","secret":1}'
      for (const response of [
        await putPet(text),
        await putPet(gzipSync(text), { "content-encoding": "gzip" }),
      ])
        expect([response.status, await response.json()]).toEqual([200, { id: 7, name: "Rex" }])
    })

    test("refuses an invalid one, and a wrong method", async () => {
      const response = await putPet(JSON.stringify({ name: `${"a".repeat(60)}!` }))
      expect(await response.json()).toMatchObject({ status: 400, issues: [{ in: "body", path: ["name"] }] })
      expect((await fetch(`${origin}/pets/7`)).headers.get("allow")).toBe("PUT")
    })

    test.each([10, 2_000_000])("takes an upload of %d bytes", async (size) => {
      const [body, bytes] = [new FormData(), randomBytes(size)]
      body.append("photo", new File([bytes], "rex.png"))
      const response = await fetch(`${origin}/photos`, { method: "POST", body })
      expect([response.status, response.headers.get("content-disposition")]).toEqual([
        200,
        expect.stringContaining("rex.png"),
      ])
      expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
      if (host.hasDisk && size > 10)
        await vi.waitFor(() => expect(fs.readdirSync(uploads)).toEqual([]), 10_000)
    })

    test("verifies tokens with an issuer's keys as they rotate, and with a key of its own", async () => {
      async function ask(token) {
        const response = await fetch(`${origin}/me`, { headers: { authorization: `Bearer ${await token}` } })
        return response.ok ? response.text() : response.status
      }
      const token = await issuer.tokenFor("read")
      expect(await Promise.all([ask(token), ask(token)])).toEqual(["app", "app"])
      await issuer.rotate()
      expect(await ask(issuer.tokenFor("read"))).toBe("app")
      expect(await ask(issuer.tokenFor("write"))).toBe(403)
      expect(await ask(issuer.tokenFor("read", "https://other.test"))).toBe(401)

      const own = new SignJWT({ iss: "own", aud: AUDIENCE, sub: "ada", scope: "read" })
      expect(
        await ask(own.setProtectedHeader({ alg: "RS256" }).setExpirationTime("1h").sign(privateKey)),
      ).toBe("ada")
    })

    test("sends a stream as it comes", async () => {
      const response = await fetch(`${origin}/feed`)
      let text = ""
      for await (const chunk of response.body) {
        text += Buffer.from(chunk)
        if (text.includes("keep-alive")) break
      }
      expect(text).toMatch(/^data: \{"name":"Rex"\}\n\n: keep-alive\n\n/)
    })
  },
)
