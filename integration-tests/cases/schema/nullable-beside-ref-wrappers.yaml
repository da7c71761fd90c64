about: In 3.0, nullable beside a $ref, an allOf or a oneOf admits null at that place only and does not make the property optional.
openapi: 3.0.3
paths:
  /rooms:
    post:
      operationId: createRoom
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Room" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Key:
      type: object
      required: [serial]
      properties:
        serial: { type: integer }
    Room:
      type: object
      required: [spare]
      properties:
        spare:
          nullable: true
          allOf: [{ $ref: "#/components/schemas/Key" }]
        guest: { $ref: "#/components/schemas/Key", nullable: true }
        cleaner:
          nullable: true
          oneOf: [{ $ref: "#/components/schemas/Key" }, { type: string }]
        master: { $ref: "#/components/schemas/Key" }
exchanges:
  - request: { method: POST, url: /rooms, json: { spare: null, guest: null, cleaner: null } }
    expect: { operation: createRoom, input: { body: { spare: null, guest: null, cleaner: null } } }
  - request:
      {
        method: POST,
        url: /rooms,
        json: { spare: { serial: 1 }, guest: { serial: 2 }, cleaner: lost, master: { serial: 3 } },
      }
    expect:
      {
        operation: createRoom,
        input: { body: { spare: { serial: 1 }, guest: { serial: 2 }, cleaner: lost, master: { serial: 3 } } },
      }
  - request: { method: POST, url: /rooms, json: { spare: null, master: null } }
    expect: { status: 400 }
  - request: { method: POST, url: /rooms, json: { guest: null } }
    expect: { status: 400 }
  - request: { method: POST, url: /rooms, json: { spare: { serial: one } } }
    expect: { status: 400 }
