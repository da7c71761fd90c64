// Every pattern here runs in linear time, since the text comes from a request.

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`
const IPV4 = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}$`)
const LONGEST_IPV6 = 45
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i
const MAILBOX_NAME = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/

// Replies are full of addresses, and one test for the usual form is several times quicker than taking them apart.
const USUAL_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/
/** Neither the name nor a label can be too long in an address of this length. */
const LONGEST_USUAL_EMAIL = 65
const USUAL_URL = /^https?:\/\/[\w.-]+(?:\/[\w.~!$&'()*+,;=:@/?-]*)?$/
const LETTER_H = 0x68
const URI_PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s
const SCHEME = /^[a-z][a-z\d+.-]*$/i
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i
const PATH_OR_QUERY = /^[\w.~!$&'()*+,;=%:@/?-]*$/
const QUERY = /\?[^#]*/
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i

/** RFC 2673, without leading zeros, which some readers take for octal. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text)
}

/** RFC 4291, section 2.2. */
export function isIpv6(text: string): boolean {
  if (text.length > LONGEST_IPV6) return false
  const tail = text.lastIndexOf(":") + 1
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::")
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")))
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
}

/** RFC 1123, section 2.1. */
export function isHostname(text: string): boolean {
  return text.length <= 253 && text.split(".").every((label) => LABEL.test(label))
}

/** The Mailbox of RFC 5321, section 4.1.2. */
export function isEmail(text: string): boolean {
  if (text.length <= LONGEST_USUAL_EMAIL && USUAL_EMAIL.test(text)) return true
  const at = text.lastIndexOf("@")
  if (at < 1 || at > 64 || !MAILBOX_NAME.test(text.slice(0, at))) return false
  const domain = text.slice(at + 1)
  if (!domain.startsWith("[") || !domain.endsWith("]")) return isHostname(domain)
  const address = domain.slice(1, -1)
  return /^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address)
}

/** RFC 3986, section 4.1. */
export function isUriReference(text: string): boolean {
  const [, scheme, authority, pathAndQuery = "", fragment = ""] = URI_PARTS.exec(text) ?? []
  return (
    (scheme === undefined || SCHEME.test(scheme)) &&
    (authority === undefined || isAuthority(authority)) &&
    PATH_OR_QUERY.test(pathAndQuery) &&
    PATH_OR_QUERY.test(fragment) &&
    !BROKEN_ESCAPE.test(text)
  )
}

/** RFC 3986, section 3. */
export function isUri(text: string): boolean {
  // Reading a character joins a text that was built from pieces, which the test would do in a slower way.
  return (
    (text.charCodeAt(0) === LETTER_H && USUAL_URL.test(text)) ||
    (/^[^:/?#]+:/.test(text) && isUriReference(text))
  )
}

/** For queries such as `?page[size]=10`, which RFC 3986 forbids and many servers write. */
export function withoutQueryBrackets(text: string): string {
  return text.includes("?") ? text.replace(QUERY, (query) => query.replace(/[[\]]/g, "-")) : text
}

function isAuthority(text: string): boolean {
  const match = AUTHORITY.exec(text)
  const address = match?.[1]
  return match !== null && (address === undefined || isIpv6(address) || FUTURE_ADDRESS.test(address))
}
