about: Mapped to bigint, every int64 arrives and leaves with all its digits.
flags: [--type-mappings, int64=bigint]
openapi: 3.1.0
paths:
  "/posts/{id}":
    put:
      operationId: putPost
      parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Post" } } } }
      responses:
        {
          "200":
            {
              description: It,
              content: { application/json: { schema: { $ref: "#/components/schemas/Post" } } },
            },
        }
components:
  schemas:
    Post: { type: object, properties: { parent: { type: integer, format: int64 }, likes: { type: integer } } }
exchanges:
  - request:
      {
        method: PUT,
        url: "/posts/1234567890123456789",
        headers: { content-type: application/json },
        text: '{"parent":9223372036854775807,"likes":2}',
      }
    reply: { status: 200, body: { parent: { $bigint: "9223372036854775807" } } }
    expect:
      input:
        {
          params: { id: { $bigint: "1234567890123456789" } },
          body: { parent: { $bigint: "9223372036854775807" }, likes: 2 },
        }
      text: '{"parent":9223372036854775807}'
  - request: { method: PUT, url: "/posts/1", json: { parent: 5 } }
    expect: { input: { body: { parent: { $bigint: "5" } } } }
  - request:
      {
        method: PUT,
        url: "/posts/1",
        headers: { content-type: application/json },
        text: '{"parent":9223372036854775808}',
      }
    expect: { status: 400 }
  - request: { method: PUT, url: "/posts/1", json: { parent: "5" } }
    expect: { status: 400 }
