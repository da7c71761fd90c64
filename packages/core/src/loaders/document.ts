import { fileURLToPath } from "node:url"
import type { Place } from "../diagnostics/diagnostic.ts"

/** A parsed file. Its value is a tree of plain JSON: no part of it is shared or circular. */
export interface SourceDocument {
  /** Where it was found, after any redirect. Relative references start from here. */
  readonly uri: string
  readonly value: unknown
  /** Where a pointer's value was written, or else the nearest value around it. */
  placeOf(pointer: string): Place
  /** Set where several files were merged: their URIs, and the one that a pointer's value comes from. */
  readonly sections?: { readonly uris: readonly string[]; uriOf(pointer: string): string }
}

interface Fault {
  readonly code: string
  readonly message: string
  readonly advice?: string | undefined
  /** Absent where the document could not be read at all. The fault then belongs to whatever asked for it. */
  readonly place?: Place | undefined
}

/** Why a document cannot be loaded. */
export class LoadError extends Error {
  readonly fault: Fault

  constructor(fault: Fault) {
    super(fault.message)
    this.fault = fault
  }
}

/** A path for a local file; otherwise the URL, less any credentials or query, which may be secret. */
export function fileOf(uri: string): string {
  const url = new URL(uri)
  if (url.protocol === "file:" && isPath(url)) return fileURLToPath(url)
  return isRemote(uri) ? url.origin + url.pathname : uri
}

export function isRemote(uri: string): boolean {
  return /^https?:\/\//i.test(uri)
}

function isPath(url: URL): boolean {
  try {
    return fileURLToPath(url) !== ""
  } catch {
    return false
  }
}
