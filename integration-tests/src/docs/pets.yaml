# The API that the docs' snippets speak of.
openapi: 3.2.0
info: { title: Pets, version: "1" }
servers:
  - url: https://{region}.example.com/v1
    variables: { region: { default: eu, enum: [eu, us] } }
paths:
  /pets:
    post:
      operationId: addPet
      tags: [pets]
      requestBody: &pet
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses:
        "201":
          description: The new pet.
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
    get:
      operationId: watchPets
      tags: [pets]
      responses: { "200": { description: Changes., content: { text/event-stream: {} } } }
  /pets/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get:
      operationId: getPet
      tags: [pets]
      responses:
        "200":
          description: The pet.
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
        "404": { description: No such pet. }
    delete:
      operationId: deletePet
      tags: [pets]
      security: [{ bearer: [admin] }]
      responses: &done { "204": { description: Done. } }
  /notices:
    post:
      operationId: postNotice
      requestBody:
        required: true
        content:
          text/plain: { schema: { type: string } }
          application/json: &titled
            schema: { type: object, required: [title], properties: { title: { type: string } } }
      responses: { "201": { description: The notice., content: { application/json: *titled } } }
  /manual:
    get:
      operationId: getManual
      responses: { "200": { description: The manual., content: { application/pdf: {} } } }
  /sign-in:
    get:
      operationId: signIn
      responses: { "302": { description: To the login page. } }
  /orders:
    post:
      operationId: addOrder
      tags: [orders]
      security: [{ bearerAuth: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [callbackUrl], properties: { callbackUrl: { type: string } } }
      responses: *done
      callbacks:
        shipped:
          "{$request.body#/callbackUrl}":
            post:
              {
                requestBody: { content: { application/json: { schema: { type: object } } } },
                responses: *done,
              }
webhooks:
  petSold:
    post: { operationId: petSold, requestBody: *pet, responses: *done }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    bearerAuth: { type: http, scheme: bearer }
  schemas:
    Pet:
      type: object
      required: [id, name]
      properties: { id: { type: integer }, name: { type: string } }
