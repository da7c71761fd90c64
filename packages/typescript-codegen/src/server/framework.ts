/** All that sets one framework's generated code apart. The rest of the difference is in its runtime. */
export interface Framework {
  /** The template's name. */
  readonly name: string
  /** The runtime's package without its scope. Its `/server` exports the same names for every framework. */
  readonly runtime: string
  /** Shows, in a comment, how an app mounts a router. */
  mount(router: string): string
  /**
   * For a framework whose types take the user's environment, as Hono's `Env`: the name of that type in the
   * runtime. Handler, security and router types then get it as their last type parameter.
   */
  readonly environment?: string
}
