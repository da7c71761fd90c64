/**
 * Merges a call's settings over the client's, and those over the defaults. Numbers are checked, since a limit
 * such as `"1mb"` would never be exceeded.
 */
export function settle<Settings extends object>(
  option: string,
  least: number,
  defaults: Settings,
  ...layers: unknown[]
): Settings {
  const given = layers.flatMap((it) => Object.entries(it ?? {})).filter(([, value]) => value !== undefined)
  for (const [name, value] of given) {
    const isNumeric = typeof Object(defaults)[name] === "number"
    if (isNumeric && !(typeof value === "number" && value >= least))
      throw new TypeError(`${option}.${name} must be a number from ${least}`)
  }
  return { ...defaults, ...Object.fromEntries(given) }
}
