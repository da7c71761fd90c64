import type { Content, Location } from "@routewright/core"
import { closestDeclared } from "@routewright/typescript-common-runtime/wire"
import type { Severity } from "../change.ts"
import { both, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import { compareEncodings } from "./encodings.ts"
import type { Scope } from "./scope.ts"

interface Message {
  readonly location: Location
  readonly content: readonly Content[]
}

/** `isNegotiated` says that the receiver asks for a media type, as with `Accept`. */
export function compareContent(
  messages: Versions<Message>,
  subject: string,
  isNegotiated: boolean,
  scope: Scope,
): void {
  const { sender, receiver } = partiesOf(
    both(messages, (it) => it.content),
    scope.side,
  )
  const pairs = [
    ...sender.map((sent) => ({ sent, received: covering(receiver, sent) })),
    // A range that is sent also reaches the narrower types that the receiver lists.
    ...receiver.flatMap((received) => {
      const sent = covering(sender, received)
      return sent && covering(receiver, sent) !== received && sent.mediaType.includes("*")
        ? { sent, received }
        : []
    }),
  ]
  const isServer = scope.side === "response"
  const tell = (content: Content, isSent: boolean, severity: Severity) => {
    const isAdded = isSent === isServer
    scope.report({
      severity,
      code: isAdded ? "media-type-added" : "media-type-removed",
      subject,
      says: `may ${isAdded ? "now" : "no longer"} be ${quoted(content.mediaType)}`,
      at: isAdded ? { before: undefined, after: content } : { before: content, after: undefined },
      inside: messages,
    })
  }

  for (const { sent, received } of pairs) {
    if (received) {
      const several = sender.length > 1 || receiver.length > 1
      const pair = isServer ? { before: received, after: sent } : { before: sent, after: received }
      compareOne(pair, several ? `${subject} as ${quoted(sent.mediaType)}` : subject, scope)
    } else if (!isServer) tell(sent, true, receiver.length > 0 ? "breaking" : "possible")
    else tell(sent, true, isNegotiated && receiver.length > 0 ? "compatible" : "possible")
  }
  const isAnyLeft = pairs.some((it) => it.received)
  for (const content of receiver) {
    const sources = pairs.filter(({ received }) => received === content)
    const isMissed = isServer ? isNegotiated || !isAnyLeft : sender.length === 0
    if (sources.length === 0) tell(content, false, isMissed ? "breaking" : "compatible")
    else if (!covering(sender, content)) tell(content, false, "compatible")
  }
}

function covering(all: readonly Content[], { mediaType }: Content): Content | undefined {
  const closest = closestDeclared(
    all.map((it) => it.mediaType),
    mediaType,
  )
  return all.find((it) => it.mediaType === closest)
}

function compareOne(pair: Versions<Content>, subject: string, scope: Scope): void {
  const { side, comparerFor, report } = scope
  const { kind } = partiesOf(pair, side).receiver
  // A receiver that takes bytes takes whatever is written in them.
  if (kind === "bytes" && pair.before.kind !== pair.after.kind && side === "request") return
  const isTyped = kind === "json" || kind === "json-lines" || kind === "events" || kind === "bytes"
  const whole = { subject, at: pair }
  comparerFor(side, isTyped ? "typed" : kind === "xml" ? kind : "repeated text").compare(
    both(pair, (it) => it.schema),
    whole,
    report,
  )
  compareEncodings(pair, subject, scope)
}
