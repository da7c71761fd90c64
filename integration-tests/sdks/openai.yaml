openapi: 3.1.0
info: { title: In the shape of OpenAI's API, version: "1" }
servers: [{ url: "https://api.openai.com/v1" }]
security: [{ ApiKeyAuth: [] }]
paths:
  /chat/completions:
    post:
      operationId: createChatCompletion
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [model, messages]
              properties:
                model: { type: string }
                messages: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Message" } }
                stream: { type: [boolean, "null"], default: false }
      responses:
        "200":
          description: The completion, whole or in pieces
          content:
            application/json:
              schema:
                type: object
                required: [id, object, choices]
                properties:
                  id: { type: string }
                  object: { const: chat.completion }
                  choices:
                    type: array
                    items: { type: object, properties: { message: { $ref: "#/components/schemas/Message" } } }
            text/event-stream:
              schema:
                type: object
                required: [id, object, choices]
                properties:
                  id: { type: string }
                  object: { const: chat.completion.chunk }
                  choices:
                    type: array
                    items: { type: object, properties: { delta: { $ref: "#/components/schemas/Message" } } }
        "400":
          description: Invalid
          content:
            application/json:
              schema:
                type: object
                required: [error]
                properties:
                  error:
                    type: object
                    required: [type, message, param]
                    properties:
                      type: { type: string }
                      message: { type: string }
                      param: { type: [string, "null"] }
  /completions:
    post:
      operationId: createCompletion
      requestBody:
        content: { application/json: { schema: { type: object, properties: { stream: { type: boolean } } } } }
      responses:
        "200":
          description: The completion, whole or in pieces
          content:
            application/json: { schema: { type: object } }
            text/event-stream:
              schema: { type: object, required: [choices], properties: { choices: { type: array } } }
              example: |
                data: {"choices": [{"text": "Ahoy"}]}

                data: {"choices": [{"text": " there"}]}

                data: [DONE]
  /files:
    get:
      operationId: listFiles
      parameters: [{ name: after, in: query, schema: { type: string } }]
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                required: [data, has_more]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/File" } }
                  has_more: { type: boolean, examples: [true] }
    post:
      operationId: createFile
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file, purpose]
              properties: { file: { type: string, format: binary }, purpose: { enum: [batch, vision] } }
      responses:
        "200": &file
          description: The file
          content: { application/json: { schema: { $ref: "#/components/schemas/File" } } }
  /files/{file_id}:
    get:
      operationId: retrieveFile
      parameters: [{ name: file_id, in: path, required: true, schema: { type: string } }]
      responses: { "200": *file }
components:
  securitySchemes:
    ApiKeyAuth: { type: http, scheme: bearer }
  schemas:
    Message:
      type: object
      required: [role, content]
      properties: { role: { enum: [user, assistant] }, content: { type: string } }
    File:
      type: object
      required: [id, object]
      properties: { id: { type: string }, object: { const: file } }
