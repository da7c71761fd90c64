openapi: 3.2.0
info: { title: Testing, version: "1" }
paths:
  /notes/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get:
      operationId: getNote
      parameters: [{ name: lang, in: query, schema: { type: string } }]
      responses:
        "200":
          {
            description: "",
            content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } },
          }
        "404": { description: "" }
    put:
      operationId: putNote
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
      responses:
        "204": { description: "", headers: { ETag: { required: true, schema: { type: string } } } }
  /echo:
    post:
      operationId: echo
      requestBody: { content: { application/octet-stream: {} } }
      responses:
        "200": { description: "", content: { application/octet-stream: {} } }
  /photos:
    post:
      operationId: addPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              { type: object, required: [photo], properties: { photo: { type: string, format: binary } } }
      responses:
        "200": { description: "", content: { application/octet-stream: {} } }
  /feed:
    get:
      operationId: watchNotes
      responses:
        "200":
          {
            description: "",
            content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Note" } } },
          }
  /moved:
    post:
      operationId: move
      parameters:
        - { name: status, in: query, required: true, schema: { type: integer } }
        - { name: to, in: query, required: true, schema: { type: string } }
      responses:
        3XX: { description: "" }
components:
  schemas:
    Note: { type: object, required: [text], properties: { text: { type: string } } }
