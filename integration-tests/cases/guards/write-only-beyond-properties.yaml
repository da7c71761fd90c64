about: A writeOnly value stays on the server wherever its schema stands, and is not checked, since it is not sent.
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
                      schema:
                        {
                          type: object,
                          properties: { id: { type: integer }, pin: { type: string, writeOnly: true } },
                          patternProperties: { "^secret": { type: string, writeOnly: true } },
                        },
                    },
                },
            },
        }
exchanges:
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { id: 1, secretOne: s } }
    expect: { status: 200, json: { id: 1 } }
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { id: 1, pin: null } }
    expect: { status: 200, json: { id: 1 } }
