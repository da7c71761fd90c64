type MediaKind = "json" | "form" | "multipart" | "text" | "events" | "json-lines" | "bytes";
declare function essenceOf(mediaType: string): string;
declare function mediaKindOf(mediaType: string): MediaKind;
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
export { essenceOf as _, formatEvent as a, mediaKindOf as b, Serializations as c, defaultStyle as d, delimiterOf as f, charsetOf as g, MediaKind as h, describesEvent as i, Style as l, SecuritySchemes as m, ServerSentEvent as n, Delimiter as o, SecurityScheme as p, createEventParser as r, Serialization as s, OutgoingEvent as t, defaultExplode as u, isSequence as v, specificityOf as x, matchMediaType as y };