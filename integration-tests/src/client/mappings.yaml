openapi: 3.1.0
info: { title: Mappings, version: "1" }
x-post: &post { application/json: { schema: { $ref: "#/components/schemas/Post" } } }

paths:
  /posts:
    put:
      operationId: putPost
      tags: [posts]
      parameters: [{ name: since, in: query, schema: { type: string, format: date } }]
      requestBody: { required: true, content: *post }
      responses:
        "200": { description: Saved, content: *post }
  /health:
    get:
      operationId: getHealth
      tags: [health]
      responses:
        "204": { description: Well }

components:
  schemas:
    Post:
      type: object
      required: [id]
      properties:
        id: { type: integer, format: int64 }
        at: { type: [string, "null"], format: date-time }
        likes: { type: integer, minimum: 0 }
        price: { $ref: "#/components/schemas/Money" }
        replies: { type: array, items: { $ref: "#/components/schemas/Post" } }
    Money: { type: string }
