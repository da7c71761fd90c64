about: An object inside a request that has nothing but readOnly properties refers to something by them, so they are delivered.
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
                  {
                    schema:
                      {
                        type: object,
                        required: [boat],
                        properties:
                          {
                            id: { type: string, readOnly: true },
                            boat: { $ref: "#/components/schemas/Pointer" },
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
                            type: object,
                            required: [boat],
                            properties:
                              {
                                id: { type: string, readOnly: true },
                                boat: { $ref: "#/components/schemas/Pointer" },
                              },
                          },
                      },
                  },
              },
          },
      }
components:
  schemas:
    Stored: { type: object, properties: { id: { type: string, readOnly: true } } }
    Pointer: { allOf: [{ $ref: "#/components/schemas/Stored" }, { type: object, required: [id] }] }
exchanges:
  - request: { method: POST, url: /things, json: { id: mine, boat: { id: b1 } } }
    expect: { input: { body: { boat: { id: b1 } } } }
