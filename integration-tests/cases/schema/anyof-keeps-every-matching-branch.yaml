about: A value that matches several anyOf branches keeps the properties declared by each of them, in requests and in responses.
openapi: 3.0.3
paths:
  /alerts:
    post:
      operationId: createAlert
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Alert" }
      responses:
        "204": { description: Done }
  /alerts/latest:
    get:
      operationId: getLatestAlert
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Alert" }
components:
  schemas:
    Alert:
      anyOf:
        - type: object
          required: [pager]
          properties:
            pager: { type: string }
        - type: object
          required: [room]
          properties:
            room: { type: integer }
exchanges:
  - request: { method: POST, url: /alerts, json: { pager: p7, room: 4, stray: true } }
    expect: { operation: createAlert, input: { body: { pager: p7, room: 4 } } }
  - request: { method: POST, url: /alerts, json: { room: 4 } }
    expect: { operation: createAlert, input: { body: { room: 4 } } }
  - request: { method: POST, url: /alerts, json: { stray: true } }
    expect: { status: 400 }
  - request: { method: GET, url: /alerts/latest }
    reply: { status: 200, body: { pager: p7, room: 4, stray: true } }
    expect: { status: 200, json: { pager: p7, room: 4 } }
