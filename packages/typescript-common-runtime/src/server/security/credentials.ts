import type { IncomingMessage } from "node:http"
import type { PeerCertificate, TLSSocket } from "node:tls"
import type { SecurityScheme } from "../../wire/security.ts"
import { cookiePairs, headerOf, queryOf, splitPairs } from "../request/pairs.ts"
import { decodeLiteral } from "../routing/segment.ts"
import type { BasicCredential } from "./types.ts"

export type Credential = string | BasicCredential | PeerCertificate

/** Undefined where the request has none for the scheme, or a malformed one. */
export function credentialOf(scheme: SecurityScheme, req: IncomingMessage): Credential | undefined {
  switch (scheme.type) {
    case "apiKey":
      return apiKeyOf(scheme.in, scheme.name, req) || undefined
    case "http":
      return scheme.scheme === "basic" ? basicOf(req) : authorizationOf(scheme.scheme, req)
    case "mutualTLS":
      return certificateOf(req)
    default:
      return authorizationOf("bearer", req)
  }
}

/** The scheme's part of `WWW-Authenticate`. */
export function challengeOf(name: string, scheme: SecurityScheme): string {
  const realm = `realm="${name.replace(/[^\w.-]/g, "_")}"`
  if (scheme.type === "apiKey") return `ApiKey ${realm}`
  if (scheme.type === "mutualTLS") return `MutualTLS ${realm}`
  const word = scheme.type === "http" ? scheme.scheme.replace(/[^\w.-]/g, "_") : "bearer"
  const challenge = `${word.charAt(0).toUpperCase()}${word.slice(1)} ${realm}`
  return word === "basic" ? `${challenge}, charset="UTF-8"` : challenge
}

function apiKeyOf(
  place: "header" | "query" | "cookie",
  name: string,
  req: IncomingMessage,
): string | undefined {
  if (place === "header") return headerOf(req, name.toLowerCase())
  const decode = (text: string) => decodeLiteral(place === "query" ? text.replaceAll("+", " ") : text)
  const pairs = place === "query" ? splitPairs(queryOf(req), "&", decode) : cookiePairs(req)
  const value = pairs.find(([key]) => key === name)?.[1]
  return value && decode(value)
}

function authorizationOf(word: string, req: IncomingMessage): string | undefined {
  const [, sent, rest] = /^(\S+) +(\S.*)$/.exec(req.headers.authorization ?? "") ?? []
  return sent?.toLowerCase() === word ? rest : undefined
}

function basicOf(req: IncomingMessage): BasicCredential | undefined {
  const token = authorizationOf("basic", req)
  if (token === undefined || !/^[A-Za-z\d+/]+={0,2}$/.test(token)) return undefined
  const text = Buffer.from(token, "base64").toString()
  const colon = text.indexOf(":")
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) }
}

/** Only a certificate that the TLS server has verified counts: anybody can make one with any name in it. */
function certificateOf(req: IncomingMessage): PeerCertificate | undefined {
  // Any other socket has no `authorized`. Importing the class to ask would load all of TLS.
  const socket = req.socket as TLSSocket
  const certificate = socket.authorized ? socket.getPeerCertificate() : undefined
  return certificate?.raw ? certificate : undefined
}
