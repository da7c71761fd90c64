about: White space after a boundary is allowed (RFC 2046), and loses no part.
openapi: 3.1.0
paths:
  /things:
    post:
      {
        operationId: putThing,
        requestBody:
          {
            required: true,
            content:
              { multipart/form-data: { schema: { type: object, properties: { name: { type: string } } } } },
          },
        responses: { "204": { description: Done } },
      }
exchanges:
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: multipart/form-data; boundary=b },
        text: "--b \t\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAda\r\n--b--\r\n",
      }
    expect: { input: { body: { name: Ada } } }
