openapi: 3.1.0
info: { title: Senders, version: "1" }
x-pet:
  &pet { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } }
x-taken: &taken { "204": { description: Taken } }

paths:
  /orders/{id}:
    post:
      operationId: addOrder
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses: *taken
      callbacks:
        shipped:
          "{$request.body#/hooks/0/a~1b}/orders/{$request.path.id}?by={$request.header.X-User}&at={$response.body#/at}":
            post: { requestBody: *pet, responses: *taken }
        lost:
          $request.query.url:
            delete: { operationId: tellLost, responses: *taken }

webhooks:
  petSold:
    post:
      operationId: petSold
      security: [{ signature: [] }]
      parameters: [{ name: X-Attempt, in: header, required: true, schema: { type: integer, minimum: 1 } }]
      requestBody: *pet
      responses:
        "200":
          description: Taken
          content:
            {
              application/json:
                { schema: { type: object, required: [ok], properties: { ok: { type: boolean } } } },
            }
  petChipped:
    post:
      operationId: petChipped
      requestBody:
        content:
          application/json:
            schema: { type: object, properties: { pet: { $ref: "#/components/schemas/Pet" } } }
      responses: *taken

components:
  securitySchemes:
    signature: { type: apiKey, in: header, name: X-Signature }
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name: { type: string }
        kind: { enum: [cat, dog] }
        soldAt: { type: string, format: date-time }
        id: { type: integer, readOnly: true }
        chip: { type: string, writeOnly: true }
