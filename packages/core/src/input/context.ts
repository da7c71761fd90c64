import type { Located } from "../location.ts"
import type { Source } from "../schema/keywords/raw-schema.ts"
import type { SchemaReader } from "../schema/reader.ts"
import { fieldsOf, textOf } from "../values.ts"

/**
 * What the readers of a description share. Readers silently skip values of the wrong type, because the
 * validator reports those.
 */
export interface Context extends Source {
  readonly schemas: SchemaReader
}

/** A node, followed by each node that its chain of `$ref`s passes through. The last one has the content. */
export function referenceChain(node: Located, { description }: Context): Located[] {
  const chain = [node]
  for (let { $ref } = fieldsOf(node.value); typeof $ref === "string"; ) {
    const target = description.resolve($ref)
    chain.push(target)
    $ref = fieldsOf(target.value).$ref
  }
  return chain
}

export function follow(node: Located, context: Context): Located {
  const { $ref } = fieldsOf(node.value)
  return typeof $ref === "string" ? (referenceChain(node, context).at(-1) ?? node) : node
}

/**
 * Wraps `read` so that a component is read once, however many references lead to it. A `description` beside a
 * `$ref` replaces the component's own.
 */
export function readOnce<T extends { readonly description: string | undefined }>(
  context: Context,
  read: (node: Located) => T | undefined,
): (node: Located) => T | undefined {
  const results = new Map<unknown, T | undefined>()
  return (node) => {
    const target = follow(node, context)
    if (target === node) return read(node)
    if (!results.has(target.value)) results.set(target.value, read(target))
    const result = results.get(target.value)
    const description = textOf(fieldsOf(node.value).description)
    return result && description !== undefined ? { ...result, description } : result
  }
}

/** Whether text may stand as an HTTP method or a header's name. */
export function isToken(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text)
}
