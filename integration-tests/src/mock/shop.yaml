openapi: 3.2.0
info: { title: Shop, version: "1" }
paths:
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      parameters:
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 50 } }
        - { name: kinds, in: query, explode: false, schema: { type: array, items: { enum: [cat, dog] } } }
        - name: born
          in: query
          style: deepObject
          schema: { type: object, properties: { after: { type: string, format: date } } }
        - { name: x-trace, in: header, schema: { type: string, pattern: "^[0-9a-f]{8}$" } }
        - { name: theme, in: cookie, schema: { enum: [dark, light] } }
      responses:
        200:
          description: Pets
          headers:
            X-Total: { required: true, schema: { type: integer, minimum: 1000 } }
            Content-Length: { schema: { type: integer } }
            X-Cursor: { schema: { type: string, format: int64, examples: [not-digits] } }
            Access-Control-Allow-Origin: { schema: { type: string } }
          content:
            application/xml:
              schema:
                {
                  type: array,
                  xml: { name: pets, nodeType: element },
                  items: { $ref: "#/components/schemas/Pet" },
                }
              examples:
                broken: { value: <pets> }
                one: { value: <pets><Pet><id>5</id><name>Tom</name><kind>cat</kind></Pet></pets> }
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pet" } }
    post:
      operationId: createPet
      tags: [pets]
      security: [{ token: [] }, { key: [] }]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Pet" } }
          application/xml: { schema: { $ref: "#/components/schemas/Pet" } }
          application/x-www-form-urlencoded: { schema: { $ref: "#/components/schemas/Pet" } }
      responses:
        202: { description: Queued }
        201:
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
          links:
            read: { operationId: getPet, parameters: { id: "$response.body#/id" } }
        default:
          description: Failed
          content: { application/json: { schema: { $ref: "#/components/schemas/Error" } } }
  /pets/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64, minimum: 1 } }]
    get:
      operationId: getPet
      tags: [pets]
      responses:
        200:
          description: The pet
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
              examples:
                wrong: { value: { id: 1, name: 7 } }
                tom: { value: { id: 1, name: Tom, kind: cat, chip: secret, undeclared: 1 } }
                rex: { value: { id: 2, name: Rex, kind: dog } }
        4XX:
          description: Refused
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Error" }
              examples: { gone: { value: { message: Gone } } }
  /pets/{id}/photo:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get:
      operationId: getPhoto
      tags: [media]
      responses:
        200: { description: The photo, content: { image/*: {}, multipart/form-data: {} } }
    put:
      operationId: putPhoto
      tags: [media]
      security: [{ basic: [] }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            encoding: { photo: { contentType: image/* } }
            schema:
              type: object
              required: [photo]
              properties:
                photo: { type: string, format: binary, maxLength: 100 }
                caption: { type: string, maxLength: 5000 }
      responses:
        204: { description: Stored }
  /feed:
    get:
      operationId: feed
      tags: [media]
      responses:
        200:
          description: New pets
          content:
            text/event-stream: { itemSchema: { $ref: "#/components/schemas/Pet" } }
            application/jsonl: { itemSchema: { $ref: "#/components/schemas/Pet" } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
    key: { type: apiKey, in: query, name: key }
  schemas:
    Pet:
      type: object
      required: [id, name, kind]
      properties:
        id: { type: integer, format: int64, minimum: 1, readOnly: true }
        name: { type: string, minLength: 1, maxLength: 20 }
        kind: { enum: [cat, dog] }
        tag: { type: string, format: uuid }
        chip: { type: string, writeOnly: true }
    Error:
      type: object
      required: [message]
      properties: { message: { type: string } }
