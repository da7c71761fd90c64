openapi: 3.2.0
info: { title: Album, version: "1" }
servers: [{ url: /api }]
security: [{ bearer: [] }]
x-photo: &photo { $ref: "#/components/schemas/Photo" }

paths:
  /albums/{album}:
    post:
      operationId: addPhoto
      parameters:
        - { name: album, in: path, required: true, schema: { type: string } }
        - { name: tags, in: query, schema: { type: array, items: { type: string } } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary } }
      responses:
        "201":
          description: Added
          headers:
            X-Size: { required: true, schema: { type: integer } }
          content: { application/json: { schema: *photo } }
  /feed:
    get:
      operationId: watchPhotos
      responses:
        "200": { description: Photos, content: { text/event-stream: { itemSchema: *photo } } }
  /covers/{name}:
    get:
      operationId: getCover
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
        - { name: X-Api-Key, in: header, schema: { type: string } }
      responses:
        "200":
          description: Found
          content:
            application/xml:
              schema:
                type: object
                xml: { name: cover }
                required: [id, at]
                properties:
                  id: { type: integer, format: int64, xml: { nodeType: attribute } }
                  at: { type: string, format: date-time }
  /slow:
    get:
      operationId: wait
      responses:
        "204": { description: Never sent }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  schemas:
    Photo:
      type: object
      required: [name]
      properties:
        name: { type: string }
        tags: { type: array, items: { type: string } }
