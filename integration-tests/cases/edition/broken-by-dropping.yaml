about: Only undeclared keys count when a request is judged again, not what is readOnly, filled in or converted.
flags: [--edition, "2"]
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
        patch:
          type: object
          minProperties: 1
          properties:
            {
              id: { type: string, readOnly: true },
              at: { type: string, format: date-time },
              size: { type: integer, default: 1 },
            }
        tags:
          { type: array, uniqueItems: true, items: { type: object, properties: { name: { type: string } } } }
exchanges:
  - request: { method: POST, url: /things, json: { patch: { szie: 2 } } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { patch: { id: a, other: 1 } } }
    expect: { input: { body: { patch: { size: 1 } } } }
  - request: { method: POST, url: /things, json: { patch: { at: "2020-01-01T00:00:00Z", other: 1 } } }
    expect: { input: { body: { patch: { at: { $date: "2020-01-01T00:00:00.000Z" }, size: 1 } } } }
  - request: { method: POST, url: /things, json: { tags: [{ name: a, x: 1 }, { name: a, x: 2 }] } }
    expect: { status: 400 }
  - request: { method: POST, url: /things, json: { tags: [{ name: a, x: 1 }, { name: b }] } }
    expect: { input: { body: { tags: [{ name: a }, { name: b }] } } }
