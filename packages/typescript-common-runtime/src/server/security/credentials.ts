import type { PeerCertificate } from "node:tls"
import type { SecurityScheme } from "../../wire/security.ts"
import { Buffers } from "../buffers.ts"
import type { Exchange } from "../exchange.ts"
import { cookiePairs, queryOf, splitPairs } from "../request/pairs.ts"
import { decodeLiteral } from "../routing/segment.ts"
import type { BasicCredential } from "./types.ts"

export type Credential = string | BasicCredential | PeerCertificate

/** Undefined where the request has none for the scheme, or a malformed one. */
export function credentialOf(scheme: SecurityScheme, exchange: Exchange): Credential | undefined {
  switch (scheme.type) {
    case "apiKey":
      return apiKeyOf(scheme.in, scheme.name, exchange) || undefined
    case "http":
      return scheme.scheme === "basic" ? basicOf(exchange) : authorizationOf(scheme.scheme, exchange)
    case "mutualTLS":
      return exchange.peerCertificate()
    default:
      return authorizationOf("bearer", exchange)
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
  exchange: Exchange,
): string | undefined {
  if (place === "header") return exchange.header(name.toLowerCase())
  const decode = (text: string) => decodeLiteral(place === "query" ? text.replaceAll("+", " ") : text)
  const pairs = place === "query" ? splitPairs(queryOf(exchange), "&", decode) : cookiePairs(exchange)
  const value = pairs.find(([key]) => key === name)?.[1]
  return value && decode(value)
}

function authorizationOf(word: string, exchange: Exchange): string | undefined {
  const [, sent, rest] = /^(\S+) +(\S.*)$/.exec(exchange.header("authorization") ?? "") ?? []
  return sent?.toLowerCase() === word ? rest : undefined
}

function basicOf(exchange: Exchange): BasicCredential | undefined {
  const token = authorizationOf("basic", exchange)
  if (token === undefined || !/^[A-Za-z\d+/]+={0,2}$/.test(token)) return undefined
  const text = Buffers.from(token, "base64").toString()
  const colon = text.indexOf(":")
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) }
}
