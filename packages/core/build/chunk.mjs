/**
 * Output options that keep what every run needs of core in one file. Left alone, the bundler spreads it over ten,
 * and Node takes milliseconds for each.
 */
export const coreChunk = {
  codeSplitting: {
    groups: [{ name: "core", test: /[\\/]core[\\/]src[\\/].*(?<!\.d)\.ts$/, tags: ["$initial"] }],
  },
}
