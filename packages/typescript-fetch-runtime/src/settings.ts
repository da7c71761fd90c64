/**
 * A call's settings go over the client's, and those over the defaults. A number such as `"1mb"` would compare
 * false with everything, and so switch itself off in silence.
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
