about: The request's media type selects the most specific declared entry, ranges included, and only that entry's schema applies.
openapi: 3.0.3
paths:
  "/notices":
    post:
      operationId: postNotice
      requestBody:
        required: true
        content:
          "text/*": { schema: { type: string } }
          text/plain: { schema: { type: string, maxLength: 5 } }
          application/json:
            schema: { type: object, required: [title], properties: { title: { type: string } } }
          application/x-www-form-urlencoded:
            schema: { type: object, required: [slot], properties: { slot: { type: integer } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/notices", json: { title: fair } }
    expect: { operation: postNotice, input: { body: { title: fair } } }
  - request:
      {
        method: POST,
        url: "/notices",
        headers: { content-type: application/x-www-form-urlencoded },
        text: "slot=3",
      }
    expect: { operation: postNotice, input: { body: { slot: 3 } } }
  - request: { method: POST, url: "/notices", json: { slot: 3 } }
    expect: { status: 400 }
  - request:
      { method: POST, url: "/notices", headers: { content-type: text/markdown }, text: "a longer notice" }
    expect: { operation: postNotice, input: { body: "a longer notice" } }
  - request: { method: POST, url: "/notices", headers: { content-type: text/plain }, text: "a longer notice" }
    expect: { status: 400 }
  - request: { method: POST, url: "/notices", headers: { content-type: application/xml }, text: "<notice/>" }
    expect: { status: 415 }
