/** A form often needs only these. In chunks of their own, they are bundled without the rest of the validator. */
export const formChunks = [
  // A group takes in what its modules import. This one comes first, so that a client gets it without the checks.
  { name: "conversions", test: /wire[\\/]conversions\.ts$/ },
  { name: "patterns", test: /schema[\\/]patterns[\\/].*(?<!\.d)\.ts$/ },
  {
    name: "checks",
    test: /schema[\\/](formatted-strings|marks|messages|values[\\/](formats|measures))\.ts$/,
  },
]
