openapi: 3.2.0
info: { title: Shelter, version: "1" }
servers: [{ url: "http://127.0.0.1:{port}", variables: { port: { default: "8080" } } }]
security: [{ key: [] }]
paths:
  /pets/{id}:
    put:
      operationId: putPet
      tags: [pets]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer, format: int64, minimum: 1 } }
        - { name: tags, in: query, explode: false, schema: { type: array, items: { type: string } } }
        - { name: X-Trace, in: header, schema: { type: string, format: uuid } }
        - { name: mood, in: cookie, schema: { type: string, default: calm } }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses:
        "200":
          description: The pet.
          headers: { X-Seen: { required: true, schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
        default:
          description: A problem.
          content: { application/problem+json: { schema: { type: object } } }
    patch:
      operationId: patchPet
      tags: [pets]
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses: { "204": { description: Done. } }
  /photos:
    post:
      operationId: addPhoto
      tags: [photos]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary }, width: { type: integer } }
      responses:
        "201": { description: The same bytes., content: { application/octet-stream: {} } }
    get:
      operationId: watchPhotos
      tags: [photos]
      security: []
      responses:
        "200":
          description: Each new photo.
          content:
            application/jsonl:
              itemSchema: { type: object, required: [name], properties: { name: { type: string } } }
webhooks:
  adopted:
    post:
      operationId: adopted
      security: []
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Sound" } } }
      responses: { "204": { description: Done. } }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        id: { type: integer, readOnly: true }
        secret: { type: string, writeOnly: true }
        name: { type: string, minLength: 2, maxLength: 20, pattern: "^([a-z]+ ?)*$" }
        size: { type: string, enum: [small, large], default: small }
        born: { type: [string, "null"], format: date-time }
        weight: { type: number, multipleOf: 0.01 }
        parent: { $ref: "#/components/schemas/Pet" }
        sound: { $ref: "#/components/schemas/Sound" }
        toys: { type: array, uniqueItems: true, items: { type: string } }
        labels: { type: object, maxProperties: 2, patternProperties: { "^x-": { type: integer } } }
        spot: { enum: [{ row: 1 }, { row: 2 }] }
        code: { oneOf: [{ type: integer, minimum: 5 }, { type: integer, maximum: 7 }] }
        note: { minLength: 3, not: { const: none } }
        owner:
          anyOf:
            - { type: object, required: [mail], properties: { mail: { type: string, format: email } } }
            - { type: object, required: [phone], properties: { phone: { type: string } } }
          unevaluatedProperties: false
        route: { type: array, prefixItems: [{ type: string }], unevaluatedItems: false }
        diet:
          type: object
          properties: { kind: { type: string }, grams: { type: integer } }
          if: { required: [kind] }
          then: { required: [grams] }
    Sound:
      oneOf: [{ $ref: "#/components/schemas/Bark" }, { $ref: "#/components/schemas/Purr" }]
      discriminator: { propertyName: kind }
    Bark:
      {
        type: object,
        required: [kind, volume],
        properties: { kind: { type: string }, volume: { type: integer } },
      }
    Purr: { type: object, required: [kind], properties: { kind: { type: string } } }
