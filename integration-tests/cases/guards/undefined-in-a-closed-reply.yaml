about: A key that holds undefined is never sent, so it is no extra property.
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
                        { type: object, properties: { a: { type: string } }, additionalProperties: false },
                    },
                },
            },
        }
exchanges:
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { a: x, b: { $absent: true } } }
    expect: { status: 200, json: { a: x } }
