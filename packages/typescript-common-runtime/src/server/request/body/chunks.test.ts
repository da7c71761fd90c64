import { expect, test } from "vitest"
import { Chunks } from "./chunks.ts"

test("bytes that come one at a time keep their order, in few buffers", () => {
  const bytes = Buffer.from(Array.from({ length: 20_000 }, (_, index) => index % 251))
  const chunks = new Chunks()
  for (const byte of bytes) chunks.add(Buffer.of(byte))
  expect(chunks.join().equals(bytes)).toBe(true)
  expect(chunks.list.length).toBeLessThan(1100)
})
