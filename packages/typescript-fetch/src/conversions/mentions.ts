import type { ClientModule } from "../project.ts"

const MARKED = /\0(\d+)\0/g

/**
 * Placeholders for the names in a table that is being written. Parts of it may yet be discarded, so only
 * `settle` imports them.
 */
export class Mentions {
  readonly module: ClientModule
  readonly #marks = new Map<unknown, string>()
  readonly #imports: (() => string)[] = []

  constructor(module: ClientModule) {
    this.module = module
  }

  /** A stand-in for the name that `use` imports. Equal keys give equal text. */
  of(key: unknown, use: () => string): string {
    const mark = this.#marks.get(key) ?? `\0${this.#imports.push(use) - 1}\0`
    this.#marks.set(key, mark)
    return mark
  }

  helper(name: string, subpath = "conversions"): string {
    return this.of(name, () => this.module.runtimeValue(name, subpath))
  }

  call(helper: string, ...parts: readonly (string | undefined)[]): string {
    return `${this.helper(helper)}(${parts.filter((it) => it !== undefined).join(", ")})`
  }

  settle(source: string): string {
    return source.replace(MARKED, (_, index) => this.#imports[Number(index)]?.() ?? "")
  }
}
