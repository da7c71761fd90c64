openapi: 3.1.0
info: { title: Rows, version: "1" }
paths:
  /users/search:
    post:
      operationId: searchUsers
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties: { name: { type: string } }
      responses:
        "201":
          description: The rows
          content: { application/json: { schema: { $ref: "#/components/schemas/Users" } } }
  /users/import:
    post:
      operationId: importUsers
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Users" } } }
      responses:
        "201":
          description: What the handler has read from the last row
          content:
            application/json:
              schema:
                type: object
                required: [nextId, updatedAt]
                properties:
                  nextId: { type: string }
                  updatedAt: { type: number }
components:
  schemas:
    Users:
      type: array
      items:
        type: object
        required: [id, teamId, name, email, role, isActive, bio, createdAt, updatedAt]
        properties:
          id: { type: integer, format: int64 }
          teamId: { type: integer, format: int64 }
          name: { type: string, maxLength: 100 }
          email: { type: string, format: email }
          role: { type: string, enum: [admin, member, guest] }
          isActive: { type: boolean }
          bio: { type: [string, "null"] }
          createdAt: { type: string, format: date-time }
          updatedAt: { type: string, format: date-time }
