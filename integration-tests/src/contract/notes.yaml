openapi: 3.1.0
info: { title: Notes, version: "1" }
security: [{ token: [] }]
paths:
  /notes:
    get:
      operationId: listNotes
      parameters: [{ name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 50 } }]
      responses:
        200:
          description: All notes
          headers: { X-Total: { required: true, schema: { type: integer } } }
          content:
            { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Note" } } } }
    post:
      operationId: createNote
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
      responses:
        201:
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
          links: { read: { operationId: getNote, parameters: { id: "$response.body#/id" } } }
  /notes/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string, format: uuid } }]
    get:
      operationId: getNote
      responses:
        200:
          {
            description: The note,
            content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } },
          }
        404: { description: No such note }
    put:
      operationId: pinNote
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [colour], properties: { colour: { enum: [red, blue] } } }
      responses:
        200: { description: Pinned }
        404: { description: No such note }
    delete:
      operationId: deleteNote
      responses:
        204: { description: Deleted }
        404: { description: No such note }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Note:
      type: object
      required: [id, title]
      properties:
        id: { type: string, format: uuid, readOnly: true }
        title: { type: string, maxLength: 40, examples: ["it's $(touch pwned) `touch pwned`"] }
        slug: { type: string, pattern: "^[a-z]+$" }
        password: { type: string, writeOnly: true }
