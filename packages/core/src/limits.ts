const MIB = 1024 * 1024

/** Far above what real descriptions need; they keep a faulty one from exhausting time or memory. */
export const LIMITS: Readonly<
  Record<
    "bytes" | "depth" | "aliasedValues" | "aliasedBytes" | "documents" | "redirects" | "timeoutMs",
    number
  >
> = {
  bytes: 256 * MIB,
  depth: 256,
  aliasedValues: 2_000_000,
  aliasedBytes: 32 * MIB,
  documents: 20_000,
  redirects: 10,
  timeoutMs: 60_000,
}
