about: A value that fits one branch of a oneOf is not refused because another branch requires only what is readOnly or writeOnly.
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
        login:
          oneOf:
            - {
                type: object,
                required: [password],
                properties: { password: { type: string, writeOnly: true } },
              }
            - { type: object, required: [sso], properties: { sso: { type: string } } }
        owner:
          type: object
          properties: { id: { type: string, readOnly: true }, name: { type: string } }
          oneOf: [{ required: [id] }, { required: [name] }]
exchanges:
  - request: { method: POST, url: /things, json: { login: { sso: a } } }
    expect: { operation: addThing, input: { body: { login: { sso: a } } } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { login: { sso: a } } }
    expect: { status: 200, json: { login: { sso: a } } }
  - request: { method: POST, url: /things, json: { owner: { name: a } } }
    expect: { operation: addThing, input: { body: { owner: { name: a } } } }
