/** All that sets one framework's generated code apart. The rest of the difference is in its runtime. */
export interface Framework {
  /** The template's name. */
  readonly name: string
  /** The runtime's package without its scope. Its `/server` exports the same names for every framework. */
  readonly runtime: string
  /** Shows, in a comment, how an app mounts a router. */
  mount(router: string): string
  /**
   * For a framework whose types depend on the user's own environment: the runtime's type that it extends.
   * Handlers, security and routers then have it as their last type argument.
   */
  readonly environment?: string
}
