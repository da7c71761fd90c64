openapi: 3.1.0
info: { title: Pets, version: "1" }
servers: [{ url: https://pets.example/v1 }]
security: [{ bearer: [] }]
paths:
  /pets:
    get:
      operationId: listPets
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: bornAfter, in: query, schema: { type: string, format: date-time } }
      responses:
        "200":
          description: The pets
          content:
            { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Pet" } } } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: addPet
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses:
        "201": { $ref: "#/components/responses/Pet" }
        default: { $ref: "#/components/responses/Problem" }
  /pets/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    get:
      operationId: getPet
      responses:
        "200": { $ref: "#/components/responses/Pet" }
        "404": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deletePet
      responses:
        "204": { description: Deleted }
        "404": { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  responses:
    Pet:
      description: A pet
      content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
    Problem:
      description: A problem
      content:
        application/problem+json:
          schema: { type: object, properties: { title: { type: string }, status: { type: integer } } }
  schemas:
    Pet:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string }
        bornAt: { type: string, format: date-time }
        weight: { type: number }
