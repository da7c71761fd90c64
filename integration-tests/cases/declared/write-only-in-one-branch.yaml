about: A required key that only one branch marks as writeOnly is dropped there, and the reply is sent.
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
      required: [kind, code]
      properties:
        {
          kind: { type: string },
          code: { type: string },
          user: { type: string },
          password: { type: string, writeOnly: true },
        }
      dependentRequired: { user: [password] }
      minProperties: 1
      oneOf:
        - properties: { kind: { const: pin }, code: { writeOnly: true } }
        - properties: { kind: { const: zip } }
exchanges:
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { kind: pin, code: a, user: u, password: p } }
    expect: { status: 200, json: { kind: pin, user: u } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { kind: zip, code: a } }
    expect: { status: 200, json: { kind: zip, code: a } }
  - request: { method: POST, url: /things, json: { kind: zip, code: a, user: u } }
    expect: { status: 400 }
