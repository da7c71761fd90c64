about: An XML body is held to the same schema as its JSON twin, so choosing XML is no way around validation.
flags: [--xml-bodies, objects]
openapi: 3.0.3
paths:
  "/crates":
    post:
      operationId: addCrate
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Crate" } }
          application/xml: { schema: { $ref: "#/components/schemas/Crate" } }
      responses: { "204": { description: Done } }
components:
  schemas:
    Crate:
      type: object
      xml: { name: crate }
      required: [weight]
      properties:
        weight: { type: integer }
exchanges:
  - request:
      {
        method: POST,
        url: "/crates",
        headers: { content-type: application/xml },
        text: "<crate><weight>3</weight></crate>",
      }
    expect: { operation: addCrate, input: { body: { weight: 3 } } }
  - request:
      {
        method: POST,
        url: "/crates",
        headers: { content-type: application/xml },
        text: "<crate><weight>heavy</weight></crate>",
      }
    expect: { status: 400 }
  - request:
      { method: POST, url: "/crates", headers: { content-type: application/xml }, text: "not xml at all" }
    expect: { status: 400 }
