/** A form often needs only these. In chunks of their own, they are bundled without the rest of the validator. */
export const formChunks = [
  { name: "patterns", test: /schema[\\/]patterns[\\/].*(?<!\.d)\.ts$/ },
  {
    name: "checks",
    test: /schema[\\/](formatted-strings|marks|messages|values[\\/](formats|measures))\.ts$/,
  },
]
