/** A place in a file, as a person would look for it. */
export interface Place {
  /** An absolute path, or a URL. */
  readonly file: string
  /** Counted from 1, as `column` is. Absent where the fault concerns the whole file. */
  readonly line?: number
  readonly column?: number
  readonly excerpt?: Excerpt
}

/** The line of a place, shortened if it is long, and the part of it to mark. */
export interface Excerpt {
  readonly text: string
  readonly start: number
  readonly length: number
}

/** One fault of a description. It is plain JSON. */
export interface Diagnostic extends Place {
  /** A hint never fails a run, not even a strict one. */
  readonly severity: "error" | "warning" | "hint"
  /** A stable kebab-case name for this kind of fault. */
  readonly code: string
  readonly message: string
  /** What to do about it. */
  readonly advice?: string
  /** The other places of a conflict. */
  readonly related?: readonly Place[]
}
