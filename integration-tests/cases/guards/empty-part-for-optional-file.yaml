about: Swagger UI sends an empty part without a file name for an optional file that was not chosen. That is no upload.
openapi: 3.0.3
paths:
  "/profiles":
    post:
      operationId: saveProfile
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [nick]
              properties:
                nick: { type: string }
                photo: { type: string, format: binary }
                extras: { type: array, items: { type: string, format: binary } }
                badge: { type: string, format: binary }
            encoding:
              badge: { contentType: image/png }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      { method: POST, url: "/profiles", multipart: [{ name: nick, value: kim }, { name: photo, value: "" }] }
    expect: { operation: saveProfile, input: { body: { nick: kim } } }
  - request:
      { method: POST, url: "/profiles", multipart: [{ name: nick, value: kim }, { name: extras, value: "" }] }
    expect: { operation: saveProfile, input: { body: { nick: kim } } }
  - request:
      { method: POST, url: "/profiles", multipart: [{ name: nick, value: kim }, { name: badge, value: "" }] }
    expect: { operation: saveProfile, input: { body: { nick: kim } } }
  - request:
      {
        method: POST,
        url: "/profiles",
        multipart:
          [
            { name: nick, value: kim },
            { name: photo, filename: "", type: application/octet-stream, value: "" },
          ],
      }
    expect: { operation: saveProfile, input: { body: { nick: kim } } }
