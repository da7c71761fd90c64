export type Style =
  | "simple"
  | "label"
  | "matrix"
  | "form"
  | "spaceDelimited"
  | "pipeDelimited"
  | "tabDelimited"
  | "deepObject"
  | "cookie"

export function defaultStyle(place: "path" | "query" | "querystring" | "header" | "cookie"): Style {
  return place === "path" || place === "header" ? "simple" : "form"
}

export function defaultExplode(style: Style): boolean {
  return style === "form" || style === "cookie"
}
