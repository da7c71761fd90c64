import { echoing, ref } from "./programs.ts"

const object = (properties: object, ...required: string[]) => ({ type: "object", properties, required })

/** Models that refer to each other, and whose names make poor file names. */
export const cyclic = {
  paths: { "/owners": echoing("addOwner", ref("Owner")) },
  components: {
    schemas: {
      Owner: object({
        name: { type: "string", default: "Nobody" },
        pets: { type: "array", items: ref("Pet") },
      }),
      Pet: { oneOf: [ref("Cat"), ref("Dog")] },
      Cat: object({ kind: { const: "cat" }, owner: ref("Owner"), coat: ref("CoatColour") }, "kind"),
      Dog: object({ kind: { const: "dog" }, friend: ref("Pet"), tag: ref("pet") }, "kind"),
      CoatColour: { enum: ["black", "red"], "x-enum-varnames": ["Black", "Red"] },
      pet: { type: "integer" },
      PET: ref("pet"),
      con: { type: "boolean" },
      "-": { type: "null" },
    },
  },
}

const text = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, { type: "string" }]))

/** Has more schemas than a server should build when it starts. */
export const large = {
  paths: cyclic.paths,
  components: { schemas: { ...cyclic.components.schemas, Wide: object(text(2000)) } },
}

export const hooked = {
  paths: cyclic.paths,
  security: [{ key: [] }],
  "x-webhooks": { sold: echoing("petSold", ref("Sale")) },
  components: {
    securitySchemes: { key: { type: "apiKey", in: "header", name: "x-key" } },
    schemas: { ...cyclic.components.schemas, Sale: object({ pet: ref("Pet") }, "pet") },
  },
}
