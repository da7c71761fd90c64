openapi: 3.2.0
info: { title: Transport, version: "1" }
x-any: &any
  "200": { description: Found, content: { application/json: {} } }
  default: { description: Anything else }
x-text: &text { type: string }

paths:
  /thing:
    parameters:
      - { name: X-Api-Key, in: header, schema: *text }
      - { name: Range, in: header, schema: *text }
      - { name: session, in: cookie, schema: *text }
    get: { operationId: getThing, responses: *any }
    put:
      operationId: putThing
      requestBody: &body { content: { application/json: {} } }
      responses: *any
    post: { operationId: postThing, requestBody: *body, responses: *any }
  /events:
    get:
      operationId: getEvents
      responses:
        "200":
          description: Items
          content:
            text/event-stream:
              { itemSchema: { type: object, required: [data], properties: { data: *text, id: *text } } }
            application/jsonl: {}
  /files:
    get:
      operationId: getFile
      responses:
        "200": { description: Bytes, content: { application/pdf: {}, text/plain: {} } }
  /undescribed:
    get: { operationId: getUndescribed }
  /read:
    get: { operationId: read, security: [{ oauth: [read] }], responses: *any }
  /write:
    get: { operationId: write, security: [{ oauth: [write, read] }], responses: *any }

components:
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        clientCredentials: { tokenUrl: /token, scopes: { read: "", write: "" } }
