// The types of a router that is made with `missingHandlers`.
import type { MissingHandlers } from "./options.ts"
import type { SecurityOption } from "./security/types.ts"

/**
 * Any subset of the handlers of `All`. The second part makes the compiler infer `Given`, the handlers that
 * were passed.
 */
export type SomeHandlers<All, Given> = Partial<All> & (Given extends never ? Given : unknown)

type SchemesOf<Handler> = Handler extends (input: infer Input, ...rest: never) => unknown
  ? Input extends { security: infer Security }
    ? keyof Security
    : never
  : never

/**
 * The security schemes of the handlers that `Given` certainly has. Those of optional handlers are checked at
 * run time.
 */
type SchemesServed<All, Given> = {
  [Key in keyof All & keyof Given]-?: undefined extends Given[Key] ? never : SchemesOf<All[Key]>
}[keyof All & keyof Given]

type SecurityFor<Security, Needed> = [Needed] extends [never]
  ? Partial<SecurityOption<Security, never>>
  : SecurityOption<Security, Needed & keyof Security>

/** `Options` with `missingHandlers`, and with security handlers required only for the handlers that are given. */
export type PartialOptions<Options, All, Given, Security = object> = Omit<
  Options,
  "security" | "missingHandlers"
> &
  SecurityFor<Security, SchemesServed<All, Given>> & {
    /** The other operations' requests get 501, or pass on to the app's own routes. */
    readonly missingHandlers: MissingHandlers
  }
