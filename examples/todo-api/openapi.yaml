openapi: 3.1.0
info:
  title: Todos
  version: 1.0.0
servers:
  - url: http://127.0.0.1:{port}
    description: The example, on this machine.
    variables:
      port: { default: "8080" }
security:
  - bearerAuth: []

paths:
  /todos:
    get:
      operationId: listTodos
      summary: Lists the caller's todos.
      parameters:
        - { name: done, in: query, description: Leave out for all., schema: { type: boolean } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
      responses:
        "200":
          description: The todos, oldest first.
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Todo" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createTodo
      summary: Creates a todo.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Todo" }
      responses:
        "201":
          description: The new todo.
          headers:
            Location: { required: true, schema: { type: string } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Todo" }
        default: { $ref: "#/components/responses/Problem" }

  /todos/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getTodo
      summary: Shows one todo.
      responses:
        "200":
          description: The todo.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Todo" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Problem" }

  /todos/{id}/attachment:
    parameters:
      - $ref: "#/components/parameters/id"
    put:
      operationId: attachFile
      summary: Attaches a file to a todo.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: { type: string, format: binary }
      responses:
        "204": { description: The file is attached. }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer }
  parameters:
    id: { name: id, in: path, required: true, schema: { type: integer, minimum: 1 } }
  responses:
    NotFound:
      description: The caller has no such todo.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Problem:
      description: What went wrong.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Todo:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string, minLength: 1, maxLength: 200 }
        done: { type: boolean, default: false }
        due: { type: string, format: date }
        attachment:
          type: object
          readOnly: true
          required: [name, size]
          properties:
            name: { type: string }
            size: { type: integer, description: In bytes. }
    Problem:
      description: An error, as RFC 9457 describes it.
      type: object
      required: [title]
      properties:
        title: { type: string }
        detail: { type: string }
