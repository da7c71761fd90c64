import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "./call.ts"
import type { SettledMedia } from "./descriptor.ts"

/** The one of `declared` that covers a media type most closely. */
export function findMedia(
  { abilities }: Call,
  declared: readonly SettledMedia[],
  type: string,
): SettledMedia | undefined {
  const types = declared.map((media) => media.type)
  const match = abilities.closestDeclared?.(types, type) ?? essenceOf(type)
  return declared.find((media) => media.type === match)
}
