about: A property that dependentRequired demands is delivered, as one that required names is.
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
      properties: { card: { type: string } }
      dependentRequired: { card: [billing] }
exchanges:
  - request: { method: POST, url: /things, json: { card: a } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { card: a, billing: b } }
    expect: { operation: addThing, input: { body: { card: a, billing: b } } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { card: a, billing: b } }
    expect: { status: 200, json: { card: a, billing: b } }
