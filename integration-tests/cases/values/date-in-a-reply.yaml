about: A Date is a date-time or a date in a reply, with no option.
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
                          properties:
                            { at: { type: string, format: date-time }, day: { type: string, format: date } },
                        },
                    },
                },
            },
        }
exchanges:
  - request: { method: GET, url: "/things" }
    reply:
      { status: 200, body: { at: { $date: "2024-02-29T10:00:00Z" }, day: { $date: "2024-02-29T00:00:00Z" } } }
    expect: { status: 200, json: { at: "2024-02-29T10:00:00.000Z", day: "2024-02-29" } }
  - request: { method: GET, url: "/things" }
    reply: { status: 200, body: { at: { $date: never } } }
    expect: { status: 500 }
