import type { Input } from "./input/model.ts"

export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string
  readonly content: string
}

/** A pure function from a description to files. The caller adds the generated-file header and writes them. */
export interface Template<Options = unknown> {
  readonly name: string
  generate(input: Input, options: Options): readonly GeneratedFile[] | Promise<readonly GeneratedFile[]>
}
