type Variables = Readonly<Record<string, string | undefined>>

/** Takes one of the description's server URLs, and fills in its variables. */
export type ServerUrl<Servers> = <Url extends keyof Servers>(url: Url, variables?: Servers[Url]) => string

/** `defaults` has the variables of each URL that has any. */
export function buildServerUrl<Servers>(
  defaults: Readonly<Record<string, Variables>> = {},
): ServerUrl<Servers> {
  return (url, variables) => {
    const given = Object.entries(variables ?? {}).filter(([, value]) => value !== undefined)
    const values = new Map([...Object.entries(defaults[String(url)] ?? {}), ...given])
    return String(url).replace(/\{([^{}]*)\}/g, (written, name: string) =>
      String(values.get(name) ?? written),
    )
  }
}
