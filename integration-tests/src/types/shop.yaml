openapi: 3.2.0
info: { title: Shop, version: "1" }
servers:
  - url: https://{region}.shop.example
    variables:
      region: { default: eu, enum: [eu, us] }
x-pet: &pet { schema: { $ref: "#/components/schemas/Pet" } }
x-problem: &problem
  description: Refused
  content:
    application/problem+json:
      schema: { type: object, required: [title], properties: { title: { type: string } } }

paths:
  /pets:
    post:
      operationId: addPet
      tags: [pets]
      security: [{ bearer: [] }, { basic: [] }]
      requestBody:
        required: true
        content: { application/json: *pet, text/plain: { schema: { type: string } } }
      responses:
        "201":
          description: Added
          headers:
            Location: { required: true, schema: { type: string } }
          content: { application/json: *pet }
        4XX: *problem
  /pets/{id}:
    get:
      operationId: getPet
      tags: [pets]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: depth, in: query, schema: { type: integer, default: 1 } }
      responses:
        "200": { description: Found, content: { application/json: *pet } }
        "404": { description: Unknown }
  /feed:
    get:
      operationId: getFeed
      tags: [feed]
      responses:
        "200":
          description: Pets
          content:
            application/jsonl: { itemSchema: { $ref: "#/components/schemas/Pet" } }
            text/csv: { schema: { type: string } }
        default: *problem
  /orders:
    post:
      operationId: addOrder
      tags: [orders]
      responses:
        "204": { description: Added }
      callbacks:
        shipped:
          "{$request.query.url}":
            post:
              requestBody:
                content:
                  application/json:
                    schema: { type: object, required: [at], properties: { at: { type: string } } }

webhooks:
  petSold:
    post:
      operationId: petSold
      requestBody: { required: true, content: { application/json: *pet } }
      responses:
        "204": { description: Noted }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
  schemas:
    Pet:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        kind: { type: string, enum: [cat, dog], default: cat }
