export type InputType = "openapi3" | "typespec"

export type GroupingStrategy = "none" | "first-tag" | "first-slug"

/** To the letter of the specification, or as the authors of real descriptions mean their idioms. */
export type Reading = "literal" | "intended"

/** A frozen set of defaults. To core, it says which idioms the reading `intended` follows. */
export type Edition = 1 | 2

export type XmlBodies = "text" | "objects"

/** Changes the document in place, or returns another. */
// biome-ignore lint/suspicious/noExplicitAny: the user's own code knows the shape of the user's own document.
export type Transform = (document: any) => unknown

export type Stage = "loading" | "validating" | "normalizing"

export interface RemoteHeader {
  readonly name: string
  readonly value: string
}

/** Request headers by the URL prefix that they are sent to. */
export type RemoteHeaders = Readonly<Record<string, RemoteHeader | readonly RemoteHeader[]>>

/** The operations that have one of these tags or one of these ids. */
export interface OperationSelection {
  readonly tags?: readonly string[] | undefined
  readonly operationIds?: readonly string[] | undefined
}

/** Keeps what `include` selects, or everything if it is absent, and then removes what `exclude` selects. */
export interface Filter {
  readonly include?: OperationSelection | undefined
  readonly exclude?: OperationSelection | undefined
}

/** New names by old name. */
export interface Renames {
  readonly schemas?: Readonly<Record<string, string>> | undefined
  /** An operation is named by its operationId, or by method and path, as in `GET /pets/{id}`. */
  readonly operations?: Readonly<Record<string, string>> | undefined
}

/** How a description is found and read. */
export interface SourceOptions {
  /** What relative paths start from; the process's folder by default. */
  readonly cwd?: string | undefined
  /** By file extension where absent. */
  readonly inputType?: InputType | undefined
  readonly remoteHeaders?: RemoteHeaders | undefined
  /** Follow references to origins other than the input's. */
  readonly allowRemoteRefs?: boolean | undefined
  /** Paths or URLs of Overlay documents, applied in order. */
  readonly overlays?: readonly string[] | undefined
  /** Runs after the overlays. */
  readonly transform?: Transform | undefined
  /** Which of a TypeSpec program's services is meant. */
  readonly service?: string | undefined
  /** Which of a TypeSpec service's versions is meant. */
  readonly apiVersion?: string | undefined
  /** 1 by default. It does not imply a `reading`. */
  readonly edition?: Edition | undefined
  /** `literal` by default. */
  readonly reading?: Reading | undefined
  /** `text` by default. */
  readonly xmlBodies?: XmlBodies | undefined
  /** The formats and schemas that have a type mapping. */
  readonly mappedFormats?: readonly string[] | undefined
  /** Adds hints to the diagnostics, which otherwise are all faults. */
  readonly withHints?: boolean | undefined
  readonly onStage?: ((stage: Stage) => void) | undefined
}

export interface LoadOptions extends SourceOptions {
  readonly groupingStrategy?: GroupingStrategy | undefined
  /** Replaces `info.title`. */
  readonly title?: string | undefined
  /** Applied before `rename`, so it uses the description's own names. */
  readonly filter?: Filter | undefined
  readonly rename?: Renames | undefined
  /** Whether a server is generated. Some hints only apply to servers. */
  readonly forServer?: boolean | undefined
  /** Set if a client is generated. Some hints only apply to clients. */
  readonly forClient?: { readonly setsEnumExtensibility: boolean } | undefined
  /** Reads `contentEncoding: base64` as `format: byte`, which is how OpenAPI 3.0 says it. */
  readonly checksBase64?: boolean | undefined
  /** Fills `Input.document`. */
  readonly emitDescription?: boolean | undefined
}
