about: A property with no type takes any JSON value in JSON, also when a multipart body uses the same component.
openapi: 3.1.0
paths:
  /things:
    post:
      operationId: addThing
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Thing" } }
          multipart/form-data: { schema: { $ref: "#/components/schemas/Thing" } }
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
        meta: {}
        ids: { type: array }
exchanges:
  - request: { method: POST, url: /things, json: { meta: { a: 1 } } }
    expect: { operation: addThing, input: { body: { meta: { a: 1 } } } }
  - request: { method: POST, url: /things, json: { ids: [1] } }
    expect: { operation: addThing, input: { body: { ids: [1] } } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { meta: { a: 1 } } }
    expect: { status: 200, json: { meta: { a: 1 } } }
