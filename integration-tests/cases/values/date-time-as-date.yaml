about: Mapped to Date, a date-time is judged as text and arrives as a Date, in parameters, bodies and defaults.
flags: [--type-mappings, date-time=Date]
openapi: 3.1.0
paths:
  "/things":
    post:
      operationId: send
      parameters:
        [
          {
            name: since,
            in: query,
            schema: { type: string, format: date-time, default: "2020-01-01T00:00:00Z" },
          },
        ]
      requestBody:
        {
          required: true,
          content:
            { application/json: { schema: { type: array, items: { type: string, format: date-time } } } },
        }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/things", json: ["2024-02-29T12:00:00+02:00"] }
    expect:
      {
        input:
          {
            query: { since: { $date: "2020-01-01T00:00:00.000Z" } },
            body: [{ $date: "2024-02-29T10:00:00.000Z" }],
          },
      }
  - request: { method: POST, url: "/things", json: ["2023-02-29T12:00:00Z"] }
    expect: { status: 400 }
