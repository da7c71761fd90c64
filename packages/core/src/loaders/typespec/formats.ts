import { walkDocument } from "../../references/walk.ts"

/** Marks a schema whose `format` means that of ISO 8601 under both readings. */
export const ISO_FORMAT = "x-routewright-iso"

/** `plainTime` has no zone and `duration` is ISO 8601, but they are emitted as formats of RFC 3339. */
export function loosenFormats(document: unknown): void {
  walkDocument(document, (object, kind) => {
    if (kind === "schema" && (object.format === "time" || object.format === "duration"))
      object[ISO_FORMAT] = true
  })
}
