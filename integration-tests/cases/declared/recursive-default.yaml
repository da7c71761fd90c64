about: A default on a property that refers to its own schema does not fill itself for ever.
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
        next: { $ref: "#/components/schemas/Thing", default: {} }
exchanges:
  - request: { method: POST, url: /things, json: {} }
    expect: { operation: addThing }
