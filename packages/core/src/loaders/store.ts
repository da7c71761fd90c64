import { isAbsolute } from "node:path"
import type { Collector } from "../diagnostics/collector.ts"
import type { Place } from "../diagnostics/diagnostic.ts"
import { LIMITS } from "../limits.ts"
import type { Location } from "../location.ts"
import type { SourceOptions } from "../options.ts"
import { LoadError, type SourceDocument } from "./document.ts"
import { exactIntegerAt, numberTextAt } from "./parse/numerals.ts"
import { parseDocument } from "./parse/parse.ts"
import { readLocal } from "./read/local.ts"
import { download, type RemotePolicy } from "./read/remote.ts"
import { fileOf, isRemote } from "./uris.ts"

/** Loads the documents of a run, and decides which of them a reference may reach. */
export class DocumentStore {
  /** Every local file that was read or tried. */
  readonly files: Set<string> = new Set()
  readonly #options: SourceOptions
  readonly #collector: Collector
  readonly #loaded = new Map<string, SourceDocument>()
  readonly #inputOrigins = new Set<string>()
  #referenced = 0

  constructor(options: SourceOptions, collector: Collector) {
    this.#options = options
    this.#collector = collector
  }

  /** How many documents have been loaded. */
  get size(): number {
    return this.#loaded.size
  }

  /** Loads what the user gave, whose origin references may then reach. Rejects with a `LoadError`. */
  async loadSource(uri: string): Promise<SourceDocument> {
    const document = await this.#read(uri, () => undefined)
    for (const it of [uri, document.uri].filter(isRemote)) this.#inputOrigins.add(new URL(it).origin)
    return this.replace(document)
  }

  /** Loads what a reference names. Check `refusal` first. Rejects with a `LoadError`. */
  async loadReferenced(uri: string): Promise<SourceDocument> {
    if (++this.#referenced > LIMITS.documents) {
      const message = `The description refers to more than ${LIMITS.documents} documents.`
      throw new LoadError({ code: "too-many-documents", message })
    }
    const document = await this.#read(uri, (next) => this.refusal(next, uri))
    return this.#loaded.get(document.uri) ?? this.replace(document)
  }

  /** The bytes of a local file that the document at `referrer` names. Throws a `LoadError`. */
  readReferenced(uri: string, referrer: string): Buffer {
    const refusal = this.refusal(uri, referrer)
    if (refusal) throw refusal
    return this.#readLocal(uri)
  }

  /** Why the document at `referrer` may not have `uri` loaded, if it may not. */
  refusal(uri: string, referrer: string): LoadError | undefined {
    const refuse = (message: string, advice?: string) =>
      new LoadError({ code: "refused-reference", message, advice })
    if (isRemote(uri)) {
      if (this.#options.allowRemoteRefs || this.#inputOrigins.has(new URL(uri).origin)) return undefined
      return refuse(
        `${fileOf(uri)} is on another origin than the input.`,
        "Pass --allow-remote-refs to load it.",
      )
    }
    if (!uri.startsWith("file:")) {
      return new LoadError({
        code: "dangling-reference",
        message: `Nothing in the description has the id ${uri}.`,
      })
    }
    if (isRemote(referrer)) return refuse("A remote document cannot refer to a local file.")
    // On Windows a file URL with a host opens a network share.
    const reachable = isAbsolute(fileOf(uri)) && new URL(uri).host === new URL(referrer).host
    return reachable ? undefined : refuse(`${uri} is not the address of a local file.`)
  }

  /** Makes a document the one that its URI stands for, as after an upgrade or a merge. */
  replace(document: SourceDocument): SourceDocument {
    this.#loaded.set(document.uri, document)
    return document
  }

  report({ fault }: LoadError, fallback: Place): void {
    const { code, message, advice, place = fallback } = fault
    this.#collector.add({
      severity: "error",
      code,
      message,
      ...(advice !== undefined && { advice }),
      ...place,
    })
  }

  get(uri: string): SourceDocument | undefined {
    return this.#loaded.get(uri)
  }

  placeOf({ uri, pointer }: Location): Place {
    return this.#loaded.get(uri)?.placeOf(pointer) ?? { file: fileOf(uri) }
  }

  numberTextAt({ uri, pointer }: Location): string | undefined {
    const document = this.#loaded.get(uri)
    return document && numberTextAt(document, pointer)
  }

  exactIntegerAt({ uri, pointer }: Location): bigint | undefined {
    const document = this.#loaded.get(uri)
    return document && exactIntegerAt(document, pointer)
  }

  async #read(uri: string, refusal: RemotePolicy["refusal"]): Promise<SourceDocument> {
    if (isRemote(uri)) {
      const found = await download(uri, {
        headers: this.#options.remoteHeaders ?? {},
        limits: LIMITS,
        refusal,
      })
      return parseDocument(found.uri, found.bytes)
    }
    return parseDocument(uri, this.#readLocal(uri))
  }

  #readLocal(uri: string): Buffer {
    const file = fileOf(uri)
    this.files.add(file)
    return readLocal(file)
  }
}
