about: A text part is decoded by its charset, as a whole body is. Bytes that are not valid in it are refused, never replaced.
openapi: 3.1.0
paths:
  "/things":
    post:
      operationId: send
      requestBody:
        {
          required: true,
          content:
            { multipart/form-data: { schema: { type: object, properties: { note: { type: string } } } } },
        }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      {
        method: POST,
        url: "/things",
        multipart: [{ name: note, type: "text/plain; charset=windows-1251", hex: "e4e0" }],
      }
    expect: { input: { body: { note: да } } }
  - request: { method: POST, url: "/things", multipart: [{ name: note, hex: "61ff62" }] }
    expect: { status: 400 }
