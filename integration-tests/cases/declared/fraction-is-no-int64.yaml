about: A number with a fraction is no integer, however large it is.
flags: [--type-mappings, int64=bigint]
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
                  { schema: { type: object, properties: { id: { type: integer, format: int64 } } } },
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
                      { schema: { type: object, properties: { id: { type: integer, format: int64 } } } },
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
        text: '{"id":4503599627370497}',
      }
    expect: { input: { body: { id: { $bigint: "4503599627370497" } } } }
  - request:
      {
        method: POST,
        url: /things,
        headers: { content-type: application/json },
        text: '{"id":4503599627370497.5}',
      }
    expect: { status: 400 }
