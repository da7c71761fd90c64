about: An enum with length, pattern or range keywords beside it compiles, and a value must satisfy both the enum and those keywords.
openapi: 3.0.3
paths:
  /tiles:
    post:
      operationId: orderTile
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Tile" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Tile:
      type: object
      properties:
        finish: { type: string, enum: [matt, gloss, xl], minLength: 3, maxLength: 10, pattern: "^[a-z]+$" }
        width: { type: integer, enum: [10, 20, 60], maximum: 30 }
exchanges:
  - request: { method: POST, url: /tiles, json: { finish: gloss, width: 20 } }
    expect: { operation: orderTile, input: { body: { finish: gloss, width: 20 } } }
  - request: { method: POST, url: /tiles, json: { finish: satin } }
    expect: { status: 400 }
  - request: { method: POST, url: /tiles, json: { finish: xl } }
    expect: { status: 400 }
  - request: { method: POST, url: /tiles, json: { width: 60 } }
    expect: { status: 400 }
