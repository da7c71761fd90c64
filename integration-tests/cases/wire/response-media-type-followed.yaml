about: A reply is serialised and labelled according to the media type declared for its status, so text stays bare and a JSON string is quoted.
openapi: 3.0.3
paths:
  "/greeting":
    get:
      operationId: readGreeting
      responses:
        "200": { description: Text, content: { text/plain: { schema: { type: string } } } }
        "410":
          description: Withdrawn
          content:
            {
              application/problem+json: { schema: { type: object, properties: { title: { type: string } } } },
            }
  "/table":
    get:
      operationId: readTable
      responses:
        "200": { description: Rows, content: { text/csv: { schema: { type: string } } } }
  "/word":
    get:
      operationId: readWord
      responses:
        "200": { description: One word, content: { application/json: { schema: { type: string } } } }
exchanges:
  - request: { method: GET, url: "/greeting" }
    reply: { status: 200, body: "<b>good day</b>" }
    expect: { status: 200, text: "<b>good day</b>", headers: { content-type: text/plain } }
  - request: { method: GET, url: "/greeting" }
    reply: { status: 410, body: { title: withdrawn } }
    expect: { status: 410, json: { title: withdrawn }, headers: { content-type: application/problem+json } }
  - request: { method: GET, url: "/table" }
    reply: { status: 200, body: "item,count\nnut,3\n" }
    expect: { status: 200, text: "item,count\nnut,3\n", headers: { content-type: text/csv } }
  - request: { method: GET, url: "/word" }
    reply: { status: 200, body: pebble }
    expect: { status: 200, json: pebble, headers: { content-type: application/json } }
