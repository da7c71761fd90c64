// The smallest real file of each usual type, so that a parser, a viewer or an `<img>` has something to open.
import { essenceOf, isXml, mediaKindOf } from "@routewright/typescript-common-runtime/wire"

const fromHex = (...segments: readonly string[]) => Buffer.from(segments.join("").replaceAll(" ", ""), "hex")

/** The images have one grey pixel. */
const FILES: Readonly<Record<string, () => string | Uint8Array>> = {
  "image/png": () =>
    Buffer.from(
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==",
      "base64",
    ),
  "image/jpeg": jpeg,
  "image/jpg": jpeg,
  "image/gif": () =>
    fromHex(
      "474946383961 0100 0100 800000",
      "808080 000000",
      "2c 0000 0000 0100 0100 00",
      "02 02 4401 00 3b",
    ),
  "image/webp": () =>
    fromHex("52494646 18000000 57454250", "5650384c 0c000000", "2f00000000 2860010b d8ff00"),
  "image/svg+xml": () =>
    '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><rect width="1" height="1" fill="grey"/></svg>',
  "application/pdf": pdf,
  "application/zip": () => fromHex("504b0506", "00".repeat(18)),
}

export function smallestFileOf(mediaType: string): Blob | undefined {
  const ofFormat = mediaKindOf(mediaType) === "json" ? "{}" : isXml(mediaType) ? "<example/>" : undefined
  const essence = essenceOf(mediaType)
  const content = Object.hasOwn(FILES, essence) ? FILES[essence]?.() : ofFormat
  return content === undefined ? undefined : new Blob([content])
}

function jpeg(): Uint8Array {
  const huffmanTable = (id: string) => `ffc4 0014 ${id} 01 ${"00".repeat(15)} 00`
  return fromHex(
    "ffd8 ffe0 0010 4a46494600 0101 00 0001 0001 0000",
    `ffdb 0043 00 ${"01".repeat(64)}`,
    "ffc0 000b 08 0001 0001 01 011100",
    huffmanTable("00"),
    huffmanTable("10"),
    "ffda 0008 01 0100 003f00 3f ffd9",
  )
}

/** One empty page. */
function pdf(): string {
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 72 72]/Resources<<>>>>",
  ]
  let text = "%PDF-1.4\n"
  let table = "xref\n0 4\n0000000000 65535 f \n"
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`
    text += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  return `${text}${table}trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`
}
