about: A reply that would break its schema once undeclared keys are dropped is not sent.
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
                  { schema: { type: object, minProperties: 1, properties: { name: { type: string } } } },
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
                      { schema: { type: object, minProperties: 1, properties: { name: { type: string } } } },
                  },
              },
          },
      }
exchanges:
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { name: a, hash: x } }
    expect: { status: 200, json: { name: a } }
  - request: { method: GET, url: /things }
    reply: { status: 200, body: { hash: x } }
    expect: { status: 500 }
