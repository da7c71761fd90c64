about: A reply is what JSON.stringify would make of it, so a field that toJSON hides stays hidden.
openapi: 3.1.0
paths:
  "/things":
    get:
      operationId: show
      responses:
        {
          "200":
            {
              description: It,
              content:
                {
                  application/json:
                    {
                      schema: { type: object, properties: { id: { type: string }, email: { type: string } } },
                    },
                },
            },
        }
  "/open":
    get:
      operationId: showOpen
      responses:
        {
          "200":
            {
              description: It,
              content:
                {
                  application/json:
                    {
                      schema:
                        { type: object, properties: { id: { type: string } }, additionalProperties: true },
                    },
                },
            },
        }
exchanges:
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { fields: { id: a, email: hidden }, $toJSON: { id: a } } }
    expect: { status: 200, json: { id: a } }
  - request: { method: GET, url: "/open" }
    reply: { status: 200, body: { fields: { id: a, hash: hidden }, $toJSON: { id: a } } }
    expect: { status: 200, json: { id: a } }
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { id: { fields: { bytes: [1, 2] }, $toJSON: "0102" } } }
    expect: { status: 200, json: { id: "0102" } }
