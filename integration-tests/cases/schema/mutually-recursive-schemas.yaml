about: Schemas that refer to themselves and to each other compile in any order and are checked at every depth.
openapi: 3.0.3
paths:
  /shelves:
    post:
      operationId: createShelf
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Shelf" }
      responses:
        "204": { description: Done }
  /shelves/top:
    get:
      operationId: getTopShelf
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Shelf" }
components:
  schemas:
    Shelf:
      type: object
      required: [code]
      properties:
        code: { type: string }
        crates: { type: array, items: { $ref: "#/components/schemas/Crate" } }
    Crate:
      type: object
      required: [kilos]
      properties:
        kilos: { type: number }
        inner: { $ref: "#/components/schemas/Crate" }
        home: { $ref: "#/components/schemas/Shelf" }
exchanges:
  - request:
      {
        method: POST,
        url: /shelves,
        json: { code: a, crates: [{ kilos: 5, inner: { kilos: 1, home: { code: b, stray: 1 } } }] },
      }
    expect:
      {
        operation: createShelf,
        input: { body: { code: a, crates: [{ kilos: 5, inner: { kilos: 1, home: { code: b } } }] } },
      }
  - request:
      { method: POST, url: /shelves, json: { code: a, crates: [{ kilos: 5, inner: { kilos: heavy } }] } }
    expect: { status: 400 }
  - request:
      {
        method: POST,
        url: /shelves,
        json: { code: a, crates: [{ kilos: 5, home: { code: b, crates: [{}] } }] },
      }
    expect: { status: 400 }
  - request: { method: GET, url: /shelves/top }
    reply: { status: 200, body: { code: a, crates: [{ kilos: 2, home: { code: b } }] } }
    expect: { status: 200, json: { code: a, crates: [{ kilos: 2, home: { code: b } }] } }
  - request: { method: GET, url: /shelves/top }
    reply: { status: 200, body: { code: a, crates: [{ kilos: 2, home: {} }] } }
    expect: { status: 500 }
