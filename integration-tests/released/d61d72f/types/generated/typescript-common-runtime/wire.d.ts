import { i as OversizedBody, n as CodecLimits, r as MalformedBody, t as BodyCodec } from "./body-codec-yKcTky0f.js";
import { C as mediaKindOf, S as matchMediaType, _ as MediaKind, a as formatEvent, b as isSequence, c as Delimiter, d as Style, f as defaultExplode, g as SecuritySchemes, h as SecurityScheme, i as describesEvent, l as Serialization, m as delimiterOf, n as ServerSentEvent, o as closestDeclared, p as defaultStyle, r as createEventParser, t as OutgoingEvent, u as Serializations, v as charsetOf, w as specificityOf, x as isXml, y as essenceOf } from "./events-DE5Jnocj.js";

interface ExpressionSource {
  readonly request: {
    readonly params?: object | undefined;
    readonly query?: object | undefined;
    readonly headers?: object | undefined;
    readonly body?: unknown;
    readonly url?: string | URL | undefined;
    readonly method?: string | undefined;
  };
  readonly response?: {
    readonly status?: number | undefined;
    readonly headers?: object | undefined;
    readonly body?: unknown;
  } | undefined;
}
declare function isExpression(text: string): boolean;
declare function evaluateExpression(expression: string, {
  request,
  response
}: ExpressionSource): unknown;
declare function formatForm(value: object, encoding?: Serializations): string;
declare function formatMultipart(value: object, encoding?: Serializations): Blob;
declare function serializationOf(all: Serializations | undefined, name: string): Serialization;
declare function isStyled({
  style,
  explode,
  allowReserved
}: Serialization): boolean;
declare function formatHeader(given: unknown, {
  style,
  explode,
  contentType
}?: Serialization): string;
declare function parseExact(text: string): unknown;
declare function stringify(value: unknown): string;
declare function exactNumber(text: string): number | bigint;
declare function splitLines(): (chunk: string) => string[];
declare function formatJsonLine(item: unknown): string;
type Pair = readonly [name: string, text: string];
type Escape = (text: string) => string;
declare function percentEncode(text: string): string;
declare function escapeAscii(character: string): string;
declare function membersOf(value: object): [string, unknown][];
declare function formatContent(value: unknown, contentType: string): string;
declare function flatten(value: unknown): string[];
declare function formatPairs(name: string, value: unknown, how: Serialization, escaped: Escape): Pair[];
declare function joinPairs(pairs: readonly Pair[]): string;
declare function leavesOf(name: string, value: unknown): [string, unknown][];
declare function bracketKeys(text: string, most: number): string[] | undefined;
declare function parseNumber(text: string): number | undefined;
declare function parseBoolean(text: string): boolean | undefined;
declare function sentValueOf(value: unknown): unknown;
declare function formatScalar(given: unknown): string;
declare function matchStatus<Response>(responses: Readonly<Record<string, Response>>, status: number): Response | undefined;
declare function isBodiless(status: number): boolean;
export { BodyCodec, CodecLimits, Delimiter, ExpressionSource, MalformedBody, MediaKind, OutgoingEvent, OversizedBody, Pair, SecurityScheme, SecuritySchemes, Serialization, Serializations, ServerSentEvent, Style, bracketKeys, charsetOf, closestDeclared, createEventParser, defaultExplode, defaultStyle, delimiterOf, describesEvent, escapeAscii, essenceOf, evaluateExpression, exactNumber, flatten, formatContent, formatEvent, formatForm, formatHeader, formatJsonLine, formatMultipart, formatPairs, formatScalar, isBodiless, isExpression, isSequence, isStyled, isXml, joinPairs, leavesOf, matchMediaType, matchStatus, mediaKindOf, membersOf, parseBoolean, parseExact, parseNumber, percentEncode, sentValueOf, serializationOf, specificityOf, splitLines, stringify };