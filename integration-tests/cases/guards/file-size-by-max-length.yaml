about: maxLength on binary data counts its bytes (OpenAPI 3.1.1, "Working with Binary Data"), so a larger upload is refused.
openapi: 3.0.4
paths:
  "/icons":
    post:
      operationId: addIcon
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [icon]
              properties:
                icon: { type: string, format: binary, minLength: 1, maxLength: 4 }
          application/octet-stream:
            schema: { type: string, format: binary, maxLength: 4 }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/icons", multipart: [{ name: icon, filename: a.ico, value: "1234" }] }
    expect: { operation: addIcon }
  - request: { method: POST, url: "/icons", multipart: [{ name: icon, filename: a.ico, value: "123456789" }] }
    expect: { status: [400, 413] }
  - request: { method: POST, url: "/icons", multipart: [{ name: icon, filename: a.ico, value: "" }] }
    expect: { status: [400, 413] }
  - request:
      { method: POST, url: "/icons", headers: { content-type: application/octet-stream }, text: "123456789" }
    expect: { status: [400, 413] }
