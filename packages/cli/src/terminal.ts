import { inspect, styleText } from "node:util"
import { type Diagnostic, formatDiagnostics } from "@routewright/core"
import { GenerationError, UsageError } from "./errors.ts"
import { isSystemError } from "./files.ts"

export type ExitCode = 0 | 1 | 2

/** Results go to standard output; faults and progress go to standard error. */
export class Terminal {
  readonly verbose: boolean
  readonly #colour = process.stderr.isTTY === true && process.stderr.hasColors()
  #showsStage = false

  constructor(verbose: boolean | undefined) {
    this.verbose = verbose ?? false
  }

  /** Shows progress on a terminal. The next output overwrites it. */
  stage(name: string): void {
    if (!process.stderr.isTTY || process.env.TERM === "dumb") return
    this.#write(process.stderr, `${name}...`)
    this.#showsStage = true
  }

  say(line: string): void {
    this.#write(process.stdout, `${line}\n`)
  }

  diagnostics(diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length === 0) return
    const options = { colour: this.#colour, cwd: process.cwd(), verbose: this.verbose }
    this.#write(process.stderr, `${formatDiagnostics(diagnostics, options).trimEnd()}\n\n`)
  }

  error(message: string): void {
    const label = this.#colour ? styleText(["bold", "red"], "error", { validateStream: false }) : "error"
    this.#write(process.stderr, `${label}: ${message}\n`)
  }

  /** Reports why a command stopped. Only a fault of Routewright's own comes with a stack trace. */
  failure(error: unknown): ExitCode {
    if (error instanceof GenerationError) this.diagnostics(error.diagnostics)
    if (error instanceof GenerationError || error instanceof UsageError || isSystemError(error)) {
      this.error(this.verbose && error.cause ? `${error.message}\n${inspect(error.cause)}` : error.message)
    } else
      this.error(`This is a bug in Routewright. Please report it with the description.\n${inspect(error)}`)
    return error instanceof UsageError ? 2 : 1
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    if (this.#showsStage) process.stderr.write("\r\x1b[K")
    this.#showsStage = false
    stream.write(text)
  }
}
