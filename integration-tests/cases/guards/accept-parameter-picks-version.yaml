about: A parameter in Accept chooses among media types that differ only in that parameter (RFC 9110, 12.5.1).
openapi: 3.0.3
paths:
  "/notes":
    get:
      operationId: getNote
      responses:
        "200":
          description: A note
          content:
            "application/json; version=1":
              { schema: { type: object, properties: { text: { type: string } } } }
            "application/json; version=2":
              { schema: { type: object, properties: { lines: { type: array, items: { type: string } } } } }
exchanges:
  - request: { method: GET, url: "/notes", headers: { accept: "application/json; version=2" } }
    reply: { status: 200, body: { text: a, lines: [a] } }
    expect: { status: 200, json: { lines: [a] }, headers: { content-type: "application/json; version=2" } }
  - request: { method: GET, url: "/notes", headers: { accept: "application/json; version=2" } }
    reply: { status: 200, body: { lines: [a] } }
    expect: { status: 200, json: { lines: [a] } }
  - request: { method: GET, url: "/notes", headers: { accept: "application/json; version=1" } }
    reply: { status: 200, body: { text: a, lines: [a] } }
    expect: { status: 200, json: { text: a }, headers: { content-type: "application/json; version=1" } }
