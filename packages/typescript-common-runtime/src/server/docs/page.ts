// The page and its script hold no text of the description, which reaches the browser as JSON only.

/** `folder` is the relative URL from the page to its files. */
export function pageIn(folder: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API reference</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${folder}swagger-ui.css">
<body style="margin: 0">
<div id="reference"></div>
<script src="${folder}swagger-ui-bundle.js"></script>
<script src="${folder}start.js"></script>
`
}

/** Requests may go to any of the description's servers, but nothing is loaded from elsewhere. */
export const CONTENT_POLICY: string = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src *",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
].join("; ")

/**
 * `api` is the relative URL from the script to the API, so that it also works behind a proxy that adds a
 * prefix.
 */
export function startScript(api: string): string {
  return String.raw`"use strict"
const here = document.currentScript.src

// Markdown is rendered, but HTML in it is shown as it was written. Code is shown so anyway.
const asText = (source) => source.replace(/(\x60+)[^]*?\1|</g, (found) => (found === "<" ? "&lt;" : found))
const wrap = (Original, { React }) => (props) =>
  React.createElement(Original, { ...props, source: typeof props.source === "string" ? asText(props.source) : "" })

fetch(new URL("openapi.json", here))
  .then((response) => response.json())
  .then((description) => {
    document.title = description.info?.title ?? document.title
    const url = new URL(${JSON.stringify(api)}, here).href.replace(/\/$/, "")
    SwaggerUIBundle({
      spec: { ...description, servers: [{ url, description: "This server" }, ...(description.servers ?? [])] },
      dom_id: "#reference",
      plugins: [() => ({ wrapComponents: { Markdown: wrap } })],
      oauth2RedirectUrl: new URL("oauth2-redirect.html", here).href,
      deepLinking: true,
      tryItOutEnabled: true,
      validatorUrl: null,
    })
  })
`
}
