// notes.yaml by hand, with nothing of Routewright in it. Each use of `has` is a planted fault.
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import http from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"

export const TOKEN = "a-secret-token"

type Answer = [status: number, body?: unknown, headers?: object]

export async function startNotes(fault?: string) {
  const has = (name: string) => name === fault
  const notes = new Map<string, object>()
  const isText = (value: unknown) => typeof value === "string"

  function list(query: URLSearchParams): Answer {
    const limit = query.get("limit") ?? "10"
    if (!/^\d+$/.test(limit) || Number(limit) < 1) return [400]
    if (Number(limit) > (has("a bound that is off by one") ? 51 : 50)) return [400]
    const headers = {
      ...(!has("a missing header") && { "x-total": notes.size }),
      ...(has("a wrong media type") && { "content-type": "text/json" }),
    }
    return [200, [...notes.values()], headers]
  }

  function create({ title, slug, password }: Record<string, unknown>): Answer {
    if (title === undefined && has("a crash on a missing value")) throw new Error()
    if (slug === null && has("an accepted null")) return create({ title, password })
    if (!isText(title) || title.length > 40 || (password !== undefined && !isText(password))) return [400]
    if (slug !== undefined && !(isText(slug) && (has("a missing check") || /^[a-z]+$/.test(slug))))
      return [400]
    if (slug !== undefined && has("a valid request refused")) return [422]
    const note = { id: randomUUID(), title, slug, ...(has("a leaked password") && { password }) }
    if (!has("a create that is lost")) notes.set(note.id, note)
    return [201, note]
  }

  function route(req: http.IncomingMessage, body: Record<string, unknown>): Answer {
    const { pathname, searchParams } = new URL(req.url ?? "", "http://notes")
    const isOpen =
      (req.method === "DELETE" && has("an open door")) ||
      (req.headers.authorization?.length === `Bearer ${TOKEN}`.length &&
        has("a token that is only looked at"))
    if (req.headers.authorization !== `Bearer ${TOKEN}` && !isOpen) return [401]
    if (pathname === "/notes") return req.method === "GET" ? list(searchParams) : create(body)

    if (req.method === "PUT" && has("a missing method")) return [405]
    const id = pathname.slice("/notes/".length)
    const note = notes.get(id)
    if (!note) return [404]
    if (req.method === "GET")
      return [200, has("a wrong type") ? { ...note, title: 7, echo: req.headers.authorization } : note]
    if (req.method === "PUT" && has("an undeclared body")) return [200, {}]
    if (req.method === "DELETE") return [notes.delete(id) && has("an undeclared status") ? 200 : 204]
    const isListed = has("an unchecked enum")
      ? isText(body.colour)
      : body.colour === "red" || body.colour === "blue"
    return [isListed ? 200 : 400]
  }

  const server = http.createServer(async (req, res) => {
    const body = Object(JSON.parse((await text(req)) || "{}"))
    try {
      const [status, json, headers] = route(req, body)
      res.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(json))
    } catch {
      res.writeHead(500).end()
    }
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: () => server.close() }
}
