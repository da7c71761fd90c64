// depot.yaml by hand, as a `fetch` with no port. Each use of `has` is a planted fault.
export const KEY = "a-secret-key"

export function depot(...faults: string[]) {
  const has = (name: string) => faults.includes(name)
  const usedKeys = new Set<string | null>()
  const empty = (status: number, headers = {}) => new Response(null, { status, headers })

  function refuse(status: number): Response {
    if (has("a refusal as text")) return new Response("No", { status })
    const sent = has("another status") && status === 400 ? 422 : status
    return Response.json(has("a refusal of another shape") ? {} : { code: "no" }, { status: sent })
  }

  function getLabel({ url, headers }: Request): Response {
    const page = new URL(url).searchParams.get("page")
    if (headers.get("content-type") !== "application/json") return empty(400)
    if (page !== null && has("a crash on any page")) return empty(500)
    if (page !== null && !/^[1-9]\d*$/.test(page) && !has("a lax page")) return empty(400)
    return has("an empty download")
      ? empty(200)
      : new Response(new Blob(["%PDF"], { type: "application/pdf" }))
  }

  async function sendParcel(request: Request): Promise<Response> {
    const key = request.headers.get("idempotency-key")
    const body = await request.json().catch(() => undefined)
    if (usedKeys.has(key)) return refuse(409)
    usedKeys.add(key)
    const isValid = typeof body?.to === "string" || (body?.to === null && has("an accepted null"))
    return key && isValid ? empty(204) : refuse(400)
  }

  return async (url: string, init: RequestInit): Promise<Response> => {
    if (has("a crash")) throw new Error("out of order")
    const request = new Request(url, init)
    const { pathname } = new URL(url)
    if (pathname === "/label") return getLabel(request)
    if (pathname === "/login") return empty(204, has("no cookie") ? {} : { "set-cookie": "a=1" })
    if (pathname === "/drivers") {
      const driver = JSON.stringify({ name: "Ada", pin: has("a leak in a stream") ? "1234" : undefined })
      return new Response(`{}\n${driver}\n`, { headers: { "content-type": "application/x-ndjson" } })
    }
    if (pathname !== "/parcels" && has("no parcels")) return empty(404)
    if (request.headers.get("x-key") !== KEY) return refuse(401)
    return pathname === "/parcels" ? sendParcel(request) : empty(204)
  }
}
