// Gives each request a new idempotency key. A server answers a repeated key from its cache, without checking
// the request.
import { randomInt, randomUUID } from "node:crypto"
import type { Request } from "../cases.ts"
import { mapLeaves } from "./requests.ts"

const ANYWHERE = /(idempoten(cy|ce|t)(key|token|id)?|client(request)?token|dedup(lication)?(id|key)|nonce)$/
/** A request id counts only as a header. Elsewhere it usually names a stored resource. */
const AS_HEADER = /requestid$/

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Whether no two requests may share the value of this parameter or property. `part` is a key of `Request`. */
export function isUniqueKey(part: string, name: string): boolean {
  const plain = name.toLowerCase().replace(/[^a-z]/g, "")
  return part !== "params" && (ANYWHERE.test(plain) || (part === "headers" && AS_HEADER.test(plain)))
}

export function withFreshKeys(request: Request): Request {
  return mapLeaves(request, (leaf, keys) => {
    if (!isUniqueKey(keys[0] ?? "", keys.at(-1) ?? "")) return leaf
    if (typeof leaf === "number") return Number(another(String(leaf)))
    return typeof leaf === "string" ? another(leaf) : leaf
  })
}

/** It keeps the length and the kinds of characters, so that it fits the same schema. */
function another(key: string): string {
  if (UUID.test(key)) return randomUUID()
  if (/\d/.test(key)) return key.replace(/\d/g, () => String(randomInt(1, 10)))
  return key.replace(/(?<![a-z])[a-z]+(?=[^a-z]*$)/i, (word) => {
    const letters = /^[a-f]+$/i.test(word) ? 6 : 26
    return word.replace(/./g, (it) => String.fromCharCode((it < "a" ? 65 : 97) + randomInt(letters)))
  })
}
