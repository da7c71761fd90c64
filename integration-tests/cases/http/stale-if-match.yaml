about: A GET whose If-Match or If-Unmodified-Since no longer holds gets 412, so that a resumed download is not pieced from two versions.
openapi: 3.1.0
paths:
  /things:
    get:
      {
        operationId: getThing,
        responses:
          {
            "200":
              {
                description: It,
                content:
                  { application/json: { schema: { type: object, properties: { name: { type: string } } } } },
              },
          },
      }
exchanges:
  - request: { method: GET, url: /things, headers: { if-match: '"v2"' } }
    reply:
      {
        status: 200,
        headers: { etag: '"v2"', last-modified: "Mon, 01 Jun 2026 00:00:00 GMT" },
        body: { name: a },
      }
    expect: { status: 200 }
  - request: { method: GET, url: /things, headers: { if-match: '"v1"' } }
    reply:
      {
        status: 200,
        headers: { etag: '"v2"', last-modified: "Mon, 01 Jun 2026 00:00:00 GMT" },
        body: { name: a },
      }
    expect: { status: 412 }
  - request: { method: GET, url: /things, headers: { if-unmodified-since: "Thu, 01 Jan 2026 00:00:00 GMT" } }
    reply:
      {
        status: 200,
        headers: { etag: '"v2"', last-modified: "Mon, 01 Jun 2026 00:00:00 GMT" },
        body: { name: a },
      }
    expect: { status: 412 }
