openapi: 3.1.0
info: { title: Queries, version: "1" }
x-pet: &pet { schema: { $ref: "#/components/schemas/Pet" } }
x-none: &none { "204": { description: Done } }

paths:
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      security: [{ key: [] }]
      parameters:
        - { name: after, in: query, schema: { type: integer, format: int64 } }
        - { name: limit, in: query, schema: { type: integer } }
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: tone, in: query, schema: { $ref: "#/components/schemas/Tone" } }
        - { name: key, in: query, schema: { type: string } }
        - { name: access_token, in: query, schema: { type: string } }
        - { name: Authorization, in: header, schema: { type: string } }
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Pet" } }
                  next: { type: integer, format: int64 }
    post:
      operationId: addPet
      tags: [pets]
      requestBody:
        required: true
        content: { application/merge-patch+json: *pet, application/json: *pet }
      responses:
        "201": { description: Added, content: { application/json: *pet } }
  /pets/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    get:
      operationId: getPet
      tags: [shop, pets]
      responses:
        "200": { description: Found, content: { application/json: *pet } }
        "404":
          description: Missing
          content:
            application/json:
              schema: { type: object, required: [missing], properties: { missing: { type: string } } }
        default: { description: Trouble, content: { application/json: {} } }
    delete: { operationId: deletePet, responses: *none }
  /ping:
    get: { operationId: ping, responses: *none }
    post: { operationId: reset, responses: *none }
  /photo:
    get:
      operationId: getPhoto
      responses: { "200": { description: A photo, content: { image/png: {} } } }
    put:
      operationId: putPhoto
      requestBody: { content: { image/png: {} } }
      responses: *none
    post:
      operationId: postPhoto
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties: { file: { type: string, format: binary }, note: { type: string } }
      responses: *none
  /events:
    get:
      operationId: watchPets
      responses: { "200": { description: Changes, content: { text/event-stream: *pet } } }

components:
  securitySchemes:
    key: { type: apiKey, in: query, name: key }
  schemas:
    Tone: { type: string }
    Pet:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string }
        kind: { type: string, enum: [cat, dog] }
        bornAt: { type: string, format: date-time }
