about: A 3.1 pattern with Unicode property escapes matches letters of any script rather than the literal characters of the escape.
openapi: 3.1.0
paths:
  /towns:
    post:
      operationId: nameTown
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Town" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Town:
      type: object
      required: [name]
      properties:
        name: { type: string, pattern: '^\p{Lu}[\p{L} ]*$' }
exchanges:
  - request: { method: POST, url: /towns, json: { name: "Århus" } }
    expect: { operation: nameTown, input: { body: { name: "Århus" } } }
  - request: { method: POST, url: /towns, json: { name: "Νέα Ιωνία" } }
    expect: { operation: nameTown, input: { body: { name: "Νέα Ιωνία" } } }
  - request: { method: POST, url: /towns, json: { name: "århus" } }
    expect: { status: 400 }
  - request: { method: POST, url: /towns, json: { name: "p{Lu}L" } }
    expect: { status: 400 }
  - request: { method: POST, url: /towns, json: { name: Sector 7 } }
    expect: { status: 400 }
