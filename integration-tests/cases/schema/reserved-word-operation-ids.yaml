about: Operations whose ids are reserved words compile and are each routed to their own handler.
openapi: 3.0.3
paths:
  /cards/import:
    post:
      operationId: import
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Card" }
      responses:
        "204": { description: Done }
  /cards/new:
    post:
      operationId: new
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Card" }
      responses:
        "204": { description: Done }
  /cards/default:
    post:
      operationId: default
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Card" }
      responses:
        "204": { description: Done }
  /cards:
    delete:
      operationId: delete
      responses:
        "204": { description: Done }
components:
  schemas:
    Card:
      type: object
      required: [front]
      properties:
        front: { type: string }
exchanges:
  - request: { method: POST, url: /cards/import, json: { front: a } }
    expect: { operation: import, input: { body: { front: a } } }
  - request: { method: POST, url: /cards/new, json: { front: b } }
    expect: { operation: new, input: { body: { front: b } } }
  - request: { method: POST, url: /cards/default, json: { front: c } }
    expect: { operation: default, input: { body: { front: c } } }
  - request: { method: DELETE, url: /cards }
    expect: { operation: delete, input: {} }
  - request: { method: POST, url: /cards/import, json: {} }
    expect: { status: 400 }
