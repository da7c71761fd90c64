import type { Diagnostic } from "../diagnostics/diagnostic.ts"
import { didYouMean } from "../diagnostics/suggest.ts"

/** Reports options that do not fit the description. They stand in no document, so they have no line. */
export class OptionFaults {
  readonly #file: string
  readonly #report: (diagnostic: Diagnostic) => void

  constructor(file: string, report: (diagnostic: Diagnostic) => void) {
    this.#file = file
    this.#report = report
  }

  error(code: string, message: string, advice: string | undefined): void {
    this.#report({
      severity: "error",
      code,
      message,
      ...(advice !== undefined && { advice }),
      file: this.#file,
    })
  }

  expectKnown(option: string, what: string, names: readonly string[], known: ReadonlySet<string>): void {
    for (const name of names.filter((it) => !known.has(it))) {
      const message = `\`${option}\` names the ${what} \`${name}\`, which the description does not have.`
      this.error(`unknown-${what}`, message, didYouMean(name, known))
    }
  }
}
