about: A response declared without content goes out with an empty body and is not held to the default response's schema, for 204, other statuses and HEAD alike.
openapi: 3.0.3
paths:
  "/drafts/{draftNo}":
    parameters:
      - { name: draftNo, in: path, required: true, schema: { type: integer } }
    get:
      operationId: readDraft
      responses:
        "200":
          description: The draft
          content:
            {
              application/json:
                { schema: { type: object, required: [words], properties: { words: { type: integer } } } },
            }
    head:
      operationId: probeDraft
      responses:
        "204":
          description: It exists
          headers: { x-words: { required: true, schema: { type: integer } } }
    delete:
      operationId: dropDraft
      responses:
        "202": { description: Queued }
        "204": { description: Gone }
        default:
          description: Trouble
          content:
            {
              application/json:
                { schema: { type: object, required: [reason], properties: { reason: { type: string } } } },
            }
exchanges:
  - request: { method: DELETE, url: "/drafts/1" }
    reply: { status: 204 }
    expect: { status: 204, text: "" }
  - request: { method: DELETE, url: "/drafts/1" }
    reply: { status: 202 }
    expect: { status: 202, text: "" }
  - request: { method: HEAD, url: "/drafts/1" }
    reply: { status: 204, headers: { x-words: 80 } }
    expect: { status: 204, text: "", headers: { x-words: "80" } }
  - request: { method: GET, url: "/drafts/1" }
    reply: { status: 200 }
    expect: { status: 500 }
