about: Declared response headers are checked against their schemas and written in the simple style, and only required ones must be present.
openapi: 3.0.3
paths:
  "/stock":
    get:
      operationId: readStock
      responses:
        "200":
          description: Stock codes
          headers:
            x-left: { required: true, schema: { type: integer, minimum: 0 } }
            x-stale: { schema: { type: boolean } }
            x-aisles: { schema: { type: array, items: { type: integer } } }
          content: { application/json: { schema: { type: array, items: { type: string } } } }
exchanges:
  - request: { method: GET, url: "/stock" }
    reply: { status: 200, body: [], headers: { x-left: 0 } }
    expect: { status: 200, json: [], headers: { x-left: "0" } }
  - request: { method: GET, url: "/stock" }
    reply: { status: 200, body: [nut], headers: { x-left: 1, x-stale: false, x-aisles: [3, 4] } }
    expect: { status: 200, json: [nut], headers: { x-left: "1", x-stale: "false", x-aisles: "3,4" } }
  - request: { method: GET, url: "/stock" }
    reply: { status: 200, body: [nut] }
    expect: { status: 500 }
  - request: { method: GET, url: "/stock" }
    reply: { status: 200, body: [nut], headers: { x-left: plenty } }
    expect: { status: 500 }
  - request: { method: GET, url: "/stock" }
    reply: { status: 200, body: [nut], headers: { x-left: -1 } }
    expect: { status: 500 }
