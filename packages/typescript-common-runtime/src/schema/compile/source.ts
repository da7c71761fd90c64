let serial = 0

/** Builds one function. Text from a description enters its code only as a constant or a string literal. */
export class Source {
  readonly #constants = new Map<unknown, string>()
  #lazyCount = 0

  /** The name under which the function knows a value. */
  constant(value: unknown): string {
    const name = this.#constants.get(value) ?? `c${this.#constants.size}`
    this.#constants.set(value, name)
    return name
  }

  /** An expression for a function that is made when it is first called. */
  lazy(make: () => unknown): string {
    return `(f${this.#lazyCount++} ??= ${this.constant(make)}())`
  }

  build<Built>(parameters: string, body: readonly string[]): Built {
    const text = [
      // V8 would share one function among equal texts, and then optimize it for none of them.
      `"use strict" // ${serial++}`,
      ...Array.from({ length: this.#lazyCount }, (_, index) => `let f${index}`),
      `return (${parameters}) => {`,
      ...body,
      "}",
    ]
    return new Function(...this.#constants.values(), text.join("\n"))(...this.#constants.keys())
  }
}

/** A key as a string literal, since V8 stores a property quickly only if its name is written in the code. */
export function literal(key: string): string {
  return JSON.stringify(key)
}

let canEvaluate: boolean | undefined

/** False where `new Function` is forbidden, as on Cloudflare Workers or under a Content Security Policy. */
export function canCompile(): boolean {
  try {
    canEvaluate ??= new Function("return true")() === true
  } catch {
    canEvaluate = false
  }
  return canEvaluate
}
