about: In a merge patch an absent member means "leave it as it is" (RFC 7396), so no default fills it.
openapi: 3.1.0
paths:
  "/things":
    patch:
      operationId: send
      requestBody:
        {
          required: true,
          content:
            {
              application/merge-patch+json:
                {
                  schema:
                    {
                      type: object,
                      properties: { label: { type: string }, lit: { type: boolean, default: false } },
                    },
                },
            },
        }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      {
        method: PATCH,
        url: "/things",
        headers: { content-type: application/merge-patch+json },
        text: '{"label":"hall"}',
      }
    expect: { input: { body: { label: hall } } }
