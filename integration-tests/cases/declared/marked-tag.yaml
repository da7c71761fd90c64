about: A discriminator that is readOnly is not required of a request.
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
    Cat:
      {
        type: object,
        required: [kind, lives],
        properties: { kind: { type: string, readOnly: true }, lives: { type: integer } },
      }
    Dog:
      {
        type: object,
        required: [kind, tricks],
        properties: { kind: { type: string, readOnly: true }, tricks: { type: integer } },
      }
    Thing:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
exchanges:
  - request: { method: POST, url: /things, json: { lives: 9 } }
    expect: { input: { body: { lives: 9 } } }
  - request: { method: POST, url: /things, json: { kind: Dog, tricks: 1 } }
    expect: { input: { body: { tricks: 1 } } }
  - request: { method: POST, url: /things, json: { kind: Dog, lives: 9 } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: {} }
    expect: { status: 400 }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { lives: 9 } }
    expect: { status: 500 }
