openapi: 3.2.0
info: { title: Hosts, version: "1" }
paths:
  /pets/{id}:
    put:
      operationId: putPet
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Pet" } }
      responses:
        "200":
          description: The pet
          content:
            application/json: { schema: { $ref: "#/components/schemas/Pet" } }
  /photos:
    post:
      operationId: addPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties:
                photo: { type: string, format: binary }
      responses:
        "200":
          description: The photo again
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
  /feed:
    get:
      operationId: watchPets
      responses:
        "200":
          description: A pet at once, and then nothing
          content:
            text/event-stream: { itemSchema: { $ref: "#/components/schemas/Pet" } }
  /me:
    get:
      operationId: getMe
      security: [{ discovered: [read] }, { given: [read] }]
      responses:
        "200":
          description: The token's subject
          content:
            text/plain: { schema: { type: string } }
components:
  securitySchemes:
    discovered: { type: openIdConnect, openIdConnectUrl: /.well-known/openid-configuration }
    given: { type: http, scheme: bearer, bearerFormat: JWT }
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        id: { type: integer }
        name: { type: string, pattern: "^([a-zA-Z]+ ?)*$" }
