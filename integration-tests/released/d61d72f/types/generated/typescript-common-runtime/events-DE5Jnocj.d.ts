type MediaKind = "json" | "form" | "multipart" | "text" | "events" | "json-lines" | "bytes" | "xml";
declare function essenceOf(mediaType: string): string;
declare function mediaKindOf(mediaType: string): Exclude<MediaKind, "xml">;
declare function isXml(mediaType: string): boolean;
declare function isSequence(kind: MediaKind): boolean;
declare function charsetOf(mediaType: string): string | undefined;
declare function specificityOf(range: string, essence: string): number;
declare function matchMediaType(declared: readonly string[], mediaType: string): string | undefined;
type SecuritySchemes = Readonly<Record<string, SecurityScheme>>;
type SecurityScheme = {
  readonly type: "apiKey";
  readonly in: "header" | "query" | "cookie";
  readonly name: string;
} | {
  readonly type: "http";
  readonly scheme: string;
} | {
  readonly type: "oauth2" | "openIdConnect" | "mutualTLS";
};
type Style = "simple" | "label" | "matrix" | "form" | "spaceDelimited" | "pipeDelimited" | "tabDelimited" | "deepObject" | "cookie";
declare function defaultStyle(place: "path" | "query" | "querystring" | "header" | "cookie"): Style;
type Delimiter = "," | " " | "|" | "	";
declare function delimiterOf(style?: Style): Delimiter;
declare function defaultExplode(style: Style): boolean;
interface Serialization {
  readonly style?: Style;
  readonly explode?: boolean;
  readonly contentType?: string;
  readonly allowEmptyValue?: boolean;
  readonly allowReserved?: boolean;
  readonly querystring?: boolean;
  readonly encoding?: Serializations;
}
type Serializations = Readonly<Record<string, Serialization>>;
declare function rankByAccept(mediaTypes: readonly string[], accept?: string | undefined): string[];
declare function closestDeclared(declared: readonly string[], mediaType: string): string | undefined;
interface ServerSentEvent<Data = unknown> {
  data?: Data | undefined;
  event?: string | undefined;
  id?: string | undefined;
  retry?: number | undefined;
}
interface OutgoingEvent<Data = unknown> extends Omit<ServerSentEvent<Data>, "id"> {
  id?: string | number | undefined;
}
declare function describesEvent(names: readonly string[]): boolean;
declare function formatEvent({
  event,
  id,
  retry,
  data
}: OutgoingEvent): string;
declare function createEventParser(): (chunk: string) => ServerSentEvent<string>[];
export { mediaKindOf as C, matchMediaType as S, MediaKind as _, formatEvent as a, isSequence as b, Delimiter as c, Style as d, defaultExplode as f, SecuritySchemes as g, SecurityScheme as h, describesEvent as i, Serialization as l, delimiterOf as m, ServerSentEvent as n, closestDeclared as o, defaultStyle as p, createEventParser as r, rankByAccept as s, OutgoingEvent as t, Serializations as u, charsetOf as v, specificityOf as w, isXml as x, essenceOf as y };