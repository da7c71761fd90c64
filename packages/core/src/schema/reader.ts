import type { MediaKind } from "@routewright/typescript-common-runtime/wire"
import type { Reporter } from "../diagnostics/reporter.ts"
import type { Located } from "../location.ts"
import type { Description } from "../references/description.ts"
import { createJudge } from "../rules/judge.ts"
import { descendantsOf } from "./analysis.ts"
import { NEVER } from "./construct.ts"
import { componentsOf } from "./discriminators/family.ts"
import { type DynamicScope, EMPTY_SCOPE, enterResource, scopeKey } from "./keywords/dynamic-scope.ts"
import { reportForeignDialect } from "./keywords/ignored.ts"
import { Normalizer } from "./keywords/normalize.ts"
import { RawSchema } from "./keywords/raw-schema.ts"
import type { NamedSchema, Schema } from "./model.ts"
import { nameOf } from "./naming.ts"
import { type Carriage, settleBinary } from "./settling/binary.ts"
import { componentsOfExtension, reportLeftOut } from "./settling/extension-schemas.ts"
import { cutLoops } from "./settling/loops.ts"

export interface SchemaReader {
  read(node: Located): Schema
  /** Says what kind of body or parameter holds a schema. */
  carriedAs(schema: Schema, kind: MediaKind): void
  /** Completes every schema read so far, and gives the components and the other targets of references. */
  finish(): NamedSchema[]
}

// What a schema looks like while it is being read: it may admit anything, and cannot be merged.
const UNSETTLED: Schema = { kind: "not", schema: NEVER }

export function createSchemaReader(description: Description, reporter: Reporter): SchemaReader {
  const source = { description, reporter }
  const normalizer = new Normalizer(source, name)
  const named = new Map<string, NamedSchema>()
  const roots: Schema[] = []
  const carried: Carriage[] = []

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
          schema = normalizer.read(target, scope, asBase)
        }
        return schema
      },
    }
    named.set(key, created)
    return created
  }

  return {
    read(node) {
      const schema = normalizer.read(node, enterResource(EMPTY_SCOPE, node.location, description))
      roots.push(schema)
      return schema
    },
    carriedAs(schema, kind) {
      carried.push({ schema, kind })
    },
    finish() {
      const components = componentsOf(source)
      const optional = componentsOfExtension(source, components)
      const nameComponent = (component: Located) => name(component, EMPTY_SCOPE, false)
      const wanted = components.filter((it) => !optional.has(it)).map(nameComponent)

      const everything = descendantsOf([...wanted.map((it) => it.schema), ...roots])
      const used = new Set(wanted)
      for (const schema of everything) {
        if (schema.kind === "ref") used.add(schema.target)
      }
      const kept = components.map(nameComponent).filter((it) => used.has(it))
      if (kept.length < components.length) reportLeftOut(source, components.length - kept.length)
      const schemas = [...new Set([...kept, ...used])]

      reportForeignDialect(new RawSchema(description.root, source), "jsonSchemaDialect")
      cutLoops(schemas, reporter)
      settleBinary([...everything], carried)
      dropBrokenDefaults(everything, reporter)
      return schemas
    },
  }
}

function dropBrokenDefaults(schemas: Iterable<Schema>, reporter: Reporter): void {
  const admits = createJudge()
  for (const schema of schemas) {
    if (schema.default === undefined || admits(schema, schema.default)) continue
    schema.default = undefined
    if (!schema.location) continue
    const message = "This schema's `default` does not satisfy it, so it is not used."
    reporter.warn({ code: "invalid-default", message, location: schema.location })
  }
}
