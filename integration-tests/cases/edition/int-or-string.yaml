about: "`format: int-or-string` admits an integer as well as text."
flags: [--edition, "2"]
openapi: 3.0.3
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
                  { schema: { type: object, properties: { port: { type: string, format: int-or-string } } } },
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
                          { type: object, properties: { port: { type: string, format: int-or-string } } },
                      },
                  },
              },
          },
      }
exchanges:
  - request: { method: POST, url: /things, json: { port: 80 } }
    expect: { input: { body: { port: 80 } } }
  - request: { method: POST, url: /things, json: { port: web } }
    expect: { input: { body: { port: web } } }
  - request: { method: POST, url: /things, json: { port: true } }
    expect: { status: 400 }
