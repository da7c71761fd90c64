about: An open enum admits more values, but counts only its listed ones in not and if.
flags: [--reading, intended]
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
      responses:
        "200":
          description: Found
          content:
            application/json: { schema: { $ref: "#/components/schemas/Thing" } }
components:
  schemas:
    Color: { type: string, enum: [red, green], x-enum-extensibility: open }
    Thing:
      type: object
      properties:
        other: { type: string, not: { $ref: "#/components/schemas/Color" } }
        either: { oneOf: [{ $ref: "#/components/schemas/Color" }, { enum: [blue] }] }
        color: { $ref: "#/components/schemas/Color" }
        shade: { type: integer }
      if: { required: [color], properties: { color: { $ref: "#/components/schemas/Color" } } }
      then: { required: [shade] }
exchanges:
  - request: { method: POST, url: /things, json: { other: blue, either: blue, color: blue } }
    expect: { input: { body: { other: blue, either: blue, color: blue } } }
  - request: { method: POST, url: /things, json: { other: red } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { color: red } }
    expect: { status: 400 }
