about: Defaults of false, 0, the empty string and null fill absent request properties, never replace a sent value, and are not added to responses.
openapi: 3.0.3
paths:
  /prints:
    post:
      operationId: queuePrint
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PrintJob" }
      responses:
        "204": { description: Done }
  /prints/last:
    get:
      operationId: getLastPrint
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PrintJob" }
components:
  schemas:
    PrintJob:
      type: object
      properties:
        stapled: { type: boolean, default: false }
        margin: { type: integer, default: 0 }
        footer: { type: string, default: "" }
        tray: { type: string, nullable: true, default: null }
        copies: { type: integer, default: 1 }
        title: { type: string, default: untitled }
exchanges:
  - request: { method: POST, url: /prints, json: {} }
    expect:
      {
        operation: queuePrint,
        input: { body: { stapled: false, margin: 0, footer: "", tray: null, copies: 1, title: untitled } },
      }
  - request:
      {
        method: POST,
        url: /prints,
        json: { stapled: true, margin: 3, footer: end, tray: upper, copies: 0, title: "" },
      }
    expect:
      {
        operation: queuePrint,
        input: { body: { stapled: true, margin: 3, footer: end, tray: upper, copies: 0, title: "" } },
      }
  - request: { method: POST, url: /prints, json: { stapled: null } }
    expect: { status: 400 }
  - request: { method: GET, url: /prints/last }
    reply: { status: 200, body: { copies: 2 } }
    expect: { status: 200, json: { copies: 2 } }
