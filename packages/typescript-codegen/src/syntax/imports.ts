import { literal } from "./literals.ts"

interface Bindings {
  default?: string
  /** Whether each name, or `name as alias`, is needed as a value rather than as a type alone. */
  readonly named: Map<string, boolean>
}

/** Collects what one file uses. Each method returns the name, so that nothing is imported without a use. */
export class Imports {
  readonly #modules = new Map<string, Bindings>()

  value(module: string, name: string, alias: string = name): string {
    this.#bindings(module).named.set(specifier(name, alias), true)
    return alias
  }

  type(module: string, name: string, alias: string = name): string {
    const { named } = this.#bindings(module)
    if (!named.has(specifier(name, alias))) named.set(specifier(name, alias), false)
    return alias
  }

  default(module: string, name: string): string {
    this.#bindings(module).default = name
    return name
  }

  /** The import lines: packages, then relative paths, each in alphabetical order. */
  render(): string {
    const rank = (module: string) => (module.startsWith(".") ? `1${module}` : `0${module}`)
    return [...this.#modules]
      .sort(([a], [b]) => compare(rank(a), rank(b)))
      .map(([module, bindings]) => `import ${clause(bindings)} from ${literal(module)}\n`)
      .join("")
  }

  #bindings(module: string): Bindings {
    let bindings = this.#modules.get(module)
    if (!bindings) {
      bindings = { named: new Map() }
      this.#modules.set(module, bindings)
    }
    return bindings
  }
}

function specifier(name: string, alias: string): string {
  if (name === alias) return name
  return `${/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name)} as ${alias}`
}

function clause(bindings: Bindings): string {
  const named = [...bindings.named].sort(
    ([a], [b]) => compare(a.toLowerCase(), b.toLowerCase()) || compare(a, b),
  )
  if (bindings.default === undefined && named.every(([, isValue]) => !isValue)) {
    return `type { ${named.map(([name]) => name).join(", ")} }`
  }
  const list = named.map(([name, isValue]) => (isValue ? name : `type ${name}`)).join(", ")
  return [bindings.default, list && `{ ${list} }`].filter(Boolean).join(", ")
}

// Not localeCompare, whose order depends on the machine.
function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
