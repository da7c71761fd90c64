openapi: 3.1.0
info: { title: Uploads, version: "1" }
paths:
  /files:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary } }
      responses:
        "201":
          description: The bytes that the handler read
          content: { application/json: { schema: { type: integer } } }
