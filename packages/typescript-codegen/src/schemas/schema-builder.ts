export interface SchemaBuilder {
  /** The library's name, which is also the runtimes' subpath for it. */
  readonly name: string
}
