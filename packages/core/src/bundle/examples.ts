import { mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { isRemote } from "../loaders/uris.ts"
import { keysOf, type Located } from "../location.ts"
import type { Normalized } from "../references/normalize.ts"
import type { Fields } from "../values.ts"

/**
 * The member that takes the place of an example's `externalValue`, which is relative to a file that the bundle
 * leaves behind. Undefined where it can stay as it is.
 */
export function embeddedExample(
  example: Located<Fields>,
  pointer: string,
  { description, finder }: Normalized,
): [key: string, content: Located] | undefined {
  const { externalValue, value, dataValue, serializedValue } = example.value
  if (typeof externalValue !== "string" || /^(https?|data):/i.test(externalValue)) return undefined
  const at = (content: string) => ({ value: content, location: example.location })
  const file = description.exampleFileOf(example.value)
  if (!file) {
    const { uri = "" } = finder.addressOf(externalValue, example)
    return isRemote(uri) ? ["externalValue", at(withoutCredentials(uri))] : undefined
  }
  const hasValue = (value ?? serializedValue) !== undefined
  if (file.data && !hasValue && dataValue === undefined && canBeJson(pointer)) return ["value", file.data]
  if (file.text !== undefined && !hasValue)
    return [description.version === "3.2" ? "serializedValue" : "value", at(file.text)]
  return ["externalValue", at(`data:application/octet-stream;base64,${file.bytes.toString("base64")}`)]
}

/** Whether an example can be embedded as JSON: anywhere but under a media type that is not JSON. */
function canBeJson(pointer: string): boolean {
  const [parent, mediaType = ""] = keysOf(pointer).slice(-4)
  return parent !== "content" || mediaKindOf(mediaType) === "json"
}

function withoutCredentials(uri: string): string {
  return Object.assign(new URL(uri), { username: "", password: "" }).href
}
