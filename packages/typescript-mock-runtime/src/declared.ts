// Gives the mock an operation's descriptor together with its samples.
import type { SchemaLibrary, Shape } from "@routewright/typescript-common-runtime/schema"
import type { Api, Contract, Media, ResponseContract } from "@routewright/typescript-common-runtime/server"
import { type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { Editor, MOST_PROBLEMS } from "./editor.ts"
import type { SampleResponses } from "./samples.ts"

/** One operation's responses: what the description declares, and the samples for it. */
export class Declared {
  readonly contract: Contract
  readonly samples: SampleResponses
  readonly #library: SchemaLibrary<object>

  constructor(api: Api, contract: Contract, samples: SampleResponses) {
    // The generator pairs the library with schemas of its own kind.
    this.#library = api.schemaLibrary as SchemaLibrary<object>
    this.contract = contract
    this.samples = samples
  }

  /** `status` is as declared, such as `4XX`. */
  response(status: string): ResponseContract {
    return this.contract.responses?.[status] ?? {}
  }

  media(status: string, mediaType: string): Media & { readonly kind: MediaKind } {
    const media = asMedia(this.response(status).content?.[mediaType] ?? {})
    return { ...media, kind: media.kind ?? mediaKindOf(mediaType) }
  }

  shapeOf(schema: object | undefined): Shape {
    return schema ? this.#library.shape(schema) : []
  }

  editorOf(value: unknown, schema: object | undefined): Editor {
    return new Editor(value, schema && this.#library.validator(schema, MOST_PROBLEMS))
  }
}

/**
 * The contract for sending samples, without response schemas. Samples are already valid and in their wire
 * form, and a schema would pass them to a codec that expects the mapped type.
 */
export function withoutResponseSchemas({ responses, ...request }: Contract): Contract {
  const bare = ({ content = {}, headers: _, ...rest }: ResponseContract) => ({
    ...rest,
    content: mapValues(content, (entry) => ({ ...asMedia(entry), schema: undefined })),
  })
  return responses ? { ...request, responses: mapValues(responses, bare) } : request
}

/** A bare schema is an instance of its library's class. */
function asMedia(entry: object): Media {
  return Object.getPrototypeOf(entry) === Object.prototype ? entry : { schema: entry }
}

export function mapValues<Value, Result>(
  record: Readonly<Record<string, Value>>,
  convert: (value: Value, key: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]))
}
