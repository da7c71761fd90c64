about: Each multipart part is read according to its property, so objects are parsed as JSON, scalars are converted and files of an array property form a list.
openapi: 3.0.3
paths:
  "/claims":
    post:
      operationId: fileClaim
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [scans]
              properties:
                scans: { type: array, items: { type: string, format: binary } }
                copies: { type: integer }
                details: { type: object, required: [amount], properties: { amount: { type: integer } } }
            encoding:
              scans: { contentType: text/plain }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      method: POST
      url: "/claims"
      multipart:
        - { name: details, type: application/json, value: '{"amount":70}' }
        - { name: scans, filename: one.txt, type: text/plain, value: "first" }
        - { name: copies, value: "2" }
    expect:
      operation: fileClaim
      input:
        {
          body:
            {
              details: { amount: 70 },
              copies: 2,
              scans: [{ $file: { name: one.txt, type: text/plain, text: first } }],
            },
        }
  - request:
      method: POST
      url: "/claims"
      multipart:
        - { name: scans, filename: one.txt, type: text/plain, value: "first" }
        - { name: scans, filename: two.txt, type: text/plain, value: "second" }
    expect:
      operation: fileClaim
      input:
        {
          body:
            {
              scans:
                [
                  { $file: { name: one.txt, type: text/plain, text: first } },
                  { $file: { name: two.txt, type: text/plain, text: second } },
                ],
            },
        }
  - request:
      method: POST
      url: "/claims"
      multipart:
        - { name: details, filename: blob, type: application/json, value: '{"amount":70}' }
        - { name: scans, filename: one.txt, type: text/plain, value: "first" }
    expect:
      operation: fileClaim
      input:
        {
          body:
            { details: { amount: 70 }, scans: [{ $file: { name: one.txt, type: text/plain, text: first } }] },
        }
  - request:
      method: POST
      url: "/claims"
      multipart:
        - { name: details, type: application/json, value: "{}" }
        - { name: scans, filename: one.txt, type: text/plain, value: "first" }
    expect: { status: 400 }
  - request: { method: POST, url: "/claims", multipart: [{ name: copies, value: "2" }] }
    expect: { status: 400 }
