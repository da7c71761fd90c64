about: With no type mapping, a listed integer beyond 2^53 is accepted with all its digits, and no neighbour that rounds to it.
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
        id: { $ref: id.yaml }
        even: { const: 9007199254740992 }
files:
  # As text, since reading this case would round the number.
  id.yaml: "{type: integer, enum: [1, 9007199254740993]}"
exchanges:
  - request: { method: POST, url: /things, json: { id: 1 } }
    expect: { input: { body: { id: 1 } } }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"id":9007199254740993}',
      }
    expect: { input: { body: { id: { $bigint: "9007199254740993" } } } }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"id":9007199254740992}',
      }
    expect: { status: 400 }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"even":9007199254740992}',
      }
    expect: { input: { body: { even: 9007199254740992 } } }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"even":9007199254740993}',
      }
    expect: { status: 400 }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"even":9007199254740992.5}',
      }
    expect: { status: 400 }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { id: { $bigint: "9007199254740993" } } }
    expect: { status: 200, text: '{"id":9007199254740993}' }
