about: A condition that looks into a free-form object does not remove the object's other properties.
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
    Thing:
      type: object
      properties:
        kind: { type: string }
        data: { type: object }
      if: { properties: { data: { properties: { v: { const: 1 } } } } }
      then: { required: [kind] }
exchanges:
  - request: { method: POST, url: /things, json: { kind: k, data: { v: 2, other: 2 } } }
    expect: { operation: addThing, input: { body: { kind: k, data: { v: 2, other: 2 } } } }
  - request: { method: POST, url: /things, json: { kind: k, data: { v: 1, other: 2 } } }
    expect: { operation: addThing, input: { body: { kind: k, data: { v: 1, other: 2 } } } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { kind: k, data: { v: 1, other: 2 } } }
    expect: { status: 200, json: { kind: k, data: { v: 1, other: 2 } } }
