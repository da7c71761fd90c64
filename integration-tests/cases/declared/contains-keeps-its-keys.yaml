about: A key that contains demands stays in the items that match, and their other keys stay as they were.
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
        staff:
          {
            type: array,
            items: { type: object, properties: { name: { type: string } } },
            contains: { required: [lead] },
          }
        notes: { type: array, contains: { properties: { pinned: { const: true } } } }
exchanges:
  - request:
      {
        method: POST,
        url: /things,
        json: { staff: [{ name: a, lead: true, x: 1 }], notes: [{ pinned: true, text: a }] },
      }
    expect: { input: { body: { staff: [{ name: a, lead: true }], notes: [{ pinned: true, text: a }] } } }
