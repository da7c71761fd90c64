export function addCookie(target: Headers, name: string, text: string): void {
  if (/[;=]/.test(name) || text.includes(";")) {
    throw new TypeError(`the cookie ${name} holds a character that would end it`)
  }
  setHeader(target, "cookie", [target.get("cookie"), `${name}=${text}`].filter(Boolean).join("; "))
}

export function setHeader(target: Headers, name: string, text: string): void {
  refuseTrimming(name, text)
  try {
    target.set(name, text)
  } catch {
    // The original error quotes the value, which may be a credential.
    throw new TypeError(`the header ${name} holds a line break or a character beyond Latin-1`)
  }
}

/** Later sources replace earlier ones. */
export function mergeHeaders(target: Headers, source: RequestInit["headers"]): void {
  let added: Headers
  try {
    added = new Headers(source)
  } catch {
    throw new TypeError("options.headers holds a name or value that HTTP does not allow")
  }
  for (const [name, text] of Array.isArray(source) ? source : Object.entries(source ?? {})) {
    refuseTrimming(name, text)
  }
  added.forEach((text, name) => {
    target.set(name, text)
  })
}

/** `Headers` would take the white space off, and so send another value. */
function refuseTrimming(name: unknown, text: unknown): void {
  if (typeof text === "string" && /^[\t\n\r ]|[\t\n\r ]$/.test(text)) {
    throw new TypeError(`the header ${name} begins or ends with a space or a line break`)
  }
}
