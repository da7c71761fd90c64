about: The edition reads as intended, and maps dates and both kinds of 64-bit integer.
flags: [--edition, "2"]
openapi: 3.1.0
paths:
  /things:
    post:
      {
        operationId: putThing,
        requestBody:
          {
            required: true,
            content:
              {
                application/json:
                  {
                    schema:
                      {
                        properties:
                          {
                            at: { type: string, format: date-time },
                            id: { type: integer, format: int64 },
                            point: { type: integer, format: uint64 },
                          },
                      },
                  },
              },
          },
        responses: { "204": { description: Done } },
      }
    get:
      {
        operationId: getThing,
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
                            properties:
                              {
                                at: { type: string, format: date-time },
                                id: { type: integer, format: int64 },
                                point: { type: integer, format: uint64 },
                              },
                          },
                      },
                  },
              },
          },
      }
exchanges:
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"at":"2026-03-01T10:00:00","id":-9007199254740993,"point":18446744073709551615}',
      }
    expect:
      {
        input:
          {
            body:
              {
                at: { $date: "2026-03-01T10:00:00.000Z" },
                id: { $bigint: "-9007199254740993" },
                point: { $bigint: "18446744073709551615" },
              },
          },
      }
  - request: { method: POST, url: /things, headers: { content-type: application/json }, text: '{"point":-1}' }
    expect: { status: 400 }
  - request: { method: POST, url: /things, headers: { content-type: application/json }, text: "7" }
    expect: { status: 400 }
