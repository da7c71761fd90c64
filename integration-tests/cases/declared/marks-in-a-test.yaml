about: What is readOnly or writeOnly still counts as required in not, if and maxContains, and between the branches of a oneOf.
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
    Stored:
      type: object
      required: [id, password]
      properties:
        {
          id: { type: string, readOnly: true },
          password: { type: string, writeOnly: true },
          name: { type: string },
        }
    Linked:
      type: object
      required: [id]
      properties: { id: { type: string, readOnly: true }, name: { type: string } }
    Thing:
      type: object
      properties:
        fresh: { type: object, not: { $ref: "#/components/schemas/Stored" } }
        list:
          { type: array, contains: { $ref: "#/components/schemas/Linked" }, minContains: 0, maxContains: 1 }
        named:
          {
            type: object,
            properties: { name: { type: string } },
            if: { $ref: "#/components/schemas/Stored" },
            then: { required: [name] },
          }
        twins:
          {
            oneOf:
              [
                { $ref: "#/components/schemas/Linked" },
                {
                  allOf:
                    [{ $ref: "#/components/schemas/Linked" }, { properties: { age: { type: integer } } }],
                },
              ],
          }
exchanges:
  - request:
      {
        method: POST,
        url: /things,
        json: { fresh: { password: a }, list: [{ name: a }, { name: b }], named: { password: a } },
      }
    expect: { input: { body: { fresh: { password: a }, list: [{ name: a }, { name: b }], named: {} } } }
  - request: { method: POST, url: /things, json: { fresh: { id: a, password: a } } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { list: [{ id: a }, { id: b }] } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { twins: { name: a } } }
    expect: { status: 400 }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { fresh: { id: a }, named: { id: a, password: a, name: a } } }
    expect: { status: 200, json: { fresh: { id: a }, named: { id: a, name: a } } }
