import type { Located } from "../location.ts"
import { descendantsOf } from "./analysis.ts"
import { NEVER } from "./construct.ts"
import { componentsOf } from "./discriminators/family.ts"
import { type DynamicScope, EMPTY_SCOPE, enterResource, scopeKey } from "./keywords/dynamic-scope.ts"
import { reportForeignDialect } from "./keywords/ignored.ts"
import { SchemaNormalizer } from "./keywords/normalize.ts"
import { RawSchema, type Source } from "./keywords/raw-schema.ts"
import type { NamedSchema, Schema } from "./model.ts"
import { nameOf } from "./naming.ts"
import type { SchemaUse } from "./settling/binary.ts"
import { componentsOfExtension, reportExtension } from "./settling/extension-schemas.ts"
import { settle } from "./settling/settle.ts"

export interface SchemaReader {
  read(node: Located): Schema
  /**
   * Records which kind of body or parameter uses a schema. That decides whether `format: binary` means a
   * file.
   */
  noteUse(use: SchemaUse): void
  /** Calls `read`, and counts the schemas that it reads as belonging to `x-webhooks`. */
  forExtension<T>(read: () => T): T
  /** Completes every schema read so far, and gives the components and the other targets of references. */
  finish(): NamedSchema[]
}

// The placeholder that a recursive reference sees while its target is still being read. It admits anything,
// and cannot be merged.
const UNSETTLED: Schema = { kind: "not", schema: NEVER }

export function createSchemaReader(source: Source): SchemaReader {
  const { description } = source
  const normalizer = new SchemaNormalizer(source, name)
  const named = new Map<string, NamedSchema>()
  const roots: Schema[] = []
  const extensionRoots: Schema[] = []
  const uses: SchemaUse[] = []

  /** A target is read when its schema is first needed, so a chain of references needs no deep stack. */
  function name(target: Located, outerScope: DynamicScope, asBase: boolean): NamedSchema {
    const { location } = target
    const scope = enterResource(outerScope, location, description)
    const key = `${asBase ? "base " : ""}${location.uri}#${location.pointer} ${scopeKey(scope)}`
    const known = named.get(key)
    if (known) return known

    let schema: Schema | undefined
    const created = {
      name: asBase ? `${nameOf(location)}Base` : nameOf(location),
      location,
      get schema() {
        if (!schema) {
          schema = UNSETTLED
          schema = normalizer.read(target, scope, "top", asBase)
        }
        return schema
      },
    }
    named.set(key, created)
    return created
  }

  return {
    read(node) {
      const schema = normalizer.read(node, enterResource(EMPTY_SCOPE, node.location, description), "top")
      roots.push(schema)
      return schema
    },
    noteUse(use) {
      uses.push(use)
    },
    forExtension(read) {
      const start = roots.length
      const result = read()
      extensionRoots.push(...roots.splice(start))
      return result
    },
    finish() {
      const components = componentsOf(source)
      const optional = componentsOfExtension(source, components)
      const nameComponent = (component: Located) => name(component, EMPTY_SCOPE, false)
      const wanted = components.filter((it) => !optional.has(it)).map(nameComponent)
      const allRoots = [...roots, ...extensionRoots]
      const main = contentsOf(wanted, roots)
      const { schemas, targets } =
        extensionRoots.length > 0 ? contentsOf(components.map(nameComponent), allRoots) : main
      for (const it of targets) {
        if (!main.targets.has(it)) Object.assign(it, { fromExtension: true })
      }
      const kept = components.map(nameComponent).filter((it) => targets.has(it))
      reportExtension(source, components.length - kept.length)
      const ordered = [...new Set([...kept, ...targets])]

      reportForeignDialect(new RawSchema(description.root, source), "jsonSchemaDialect")
      settle({ named: ordered, components: kept, roots: allRoots, uses, schemas }, source)
      return ordered
    },
  }
}

/** All schemas that can be reached from `named` and `roots`, and the named schemas among them. */
function contentsOf(named: readonly NamedSchema[], roots: readonly Schema[]) {
  const schemas = descendantsOf([...named.map((it) => it.schema), ...roots])
  const targets = new Set(named)
  for (const schema of schemas) {
    if (schema.kind === "ref") targets.add(schema.target)
  }
  return { schemas, targets }
}
