about: A fraction that rounds to an integer is refused only where an integer is wanted.
flags: [--type-mappings, int64=bigint]
openapi: 3.1.0
paths:
  /things:
    post:
      operationId: addThing
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Thing" } }
      responses:
        "204": { description: Done }
    get:
      operationId: getThing
      parameters: [{ name: id, in: query, schema: { type: integer, format: int64 } }]
      responses:
        "200":
          description: Found
          content:
            application/json: { schema: { $ref: "#/components/schemas/Thing" } }
components:
  schemas:
    Thing:
      type: object
      properties:
        ids: { type: array, items: { type: integer, format: int64 } }
        weight: { type: number }
        meta: {}
exchanges:
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"ids":[1.0,2e0],"weight":4503599627370497.5,"meta":[1.00000000000000001]}',
      }
    expect:
      { input: { body: { ids: [{ $bigint: "1" }, { $bigint: "2" }], weight: 4503599627370498, meta: [1] } } }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"ids":[123456789012345.000000001]}',
      }
    expect: { status: 400 }
  - request:
      { method: POST, url: /things, headers: { content-type: application/json }, text: '{"ids":[1e-400]}' }
    expect: { status: 400 }
  - request: { method: GET, url: "/things?id=4503599627370497.5" }
    expect: { status: 400 }
