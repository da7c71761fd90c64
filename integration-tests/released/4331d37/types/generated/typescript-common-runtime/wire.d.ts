import { _ as essenceOf, a as formatEvent, b as mediaKindOf, c as Serializations, d as defaultStyle, f as delimiterOf, g as charsetOf, h as MediaKind, i as describesEvent, l as Style, m as SecuritySchemes, n as ServerSentEvent, o as Delimiter, p as SecurityScheme, r as createEventParser, s as Serialization, t as OutgoingEvent, u as defaultExplode, v as isSequence, x as specificityOf, y as matchMediaType } from "./events-h0CDRyGM.js";

declare function formatForm(value: object, encoding?: Serializations): string;
declare function formatMultipart(value: object, encoding?: Serializations): Blob;
declare function serializationOf(all: Serializations | undefined, name: string): Serialization;
declare function isStyled({
  style,
  explode,
  allowReserved
}: Serialization): boolean;
declare function formatHeader(value: unknown, {
  style,
  explode,
  contentType
}?: Serialization): string;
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
declare function formatScalar(value: unknown): string;
declare function matchStatus<Response>(responses: Readonly<Record<string, Response>>, status: number): Response | undefined;
declare function isBodiless(status: number): boolean;
export { Delimiter, MediaKind, OutgoingEvent, Pair, SecurityScheme, SecuritySchemes, Serialization, Serializations, ServerSentEvent, Style, bracketKeys, charsetOf, createEventParser, defaultExplode, defaultStyle, delimiterOf, describesEvent, escapeAscii, essenceOf, flatten, formatContent, formatEvent, formatForm, formatHeader, formatJsonLine, formatMultipart, formatPairs, formatScalar, isBodiless, isSequence, isStyled, joinPairs, leavesOf, matchMediaType, matchStatus, mediaKindOf, membersOf, parseBoolean, parseNumber, percentEncode, serializationOf, specificityOf, splitLines };