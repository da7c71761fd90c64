about: A row holds null for what it lacks. Where the property is optional and cannot be null, the reply leaves it out.
flags: [--reading, intended]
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
                          required: [id],
                          properties:
                            {
                              id: { type: integer },
                              note: { type: string },
                              tag: { type: [string, "null"] },
                            },
                        },
                    },
                },
            },
        }
exchanges:
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { id: 1, note: null, tag: null } }
    expect: { status: 200, json: { id: 1, tag: null } }
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { id: null } }
    expect: { status: 500 }
