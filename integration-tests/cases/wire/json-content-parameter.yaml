about: A parameter described by JSON content is parsed as JSON and then checked against its schema.
openapi: 3.0.3
paths:
  "/wells":
    get:
      operationId: findWells
      parameters:
        - name: near
          in: query
          content:
            application/json:
              schema:
                type: object
                required: [depth]
                properties: { depth: { type: integer }, note: { type: string } }
        - name: x-picks
          in: header
          content:
            application/json:
              schema: { type: array, items: { type: integer } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/wells?near=%7B%22depth%22%3A40%2C%22note%22%3A%22dry+bed%2B%22%7D" }
    expect: { operation: findWells, input: { query: { near: { depth: 40, note: "dry bed+" } } } }
  - request: { method: GET, url: "/wells", headers: { x-picks: "[5,6]" } }
    expect: { operation: findWells, input: { query: {}, headers: { x-picks: [5, 6] } } }
  - request: { method: GET, url: "/wells?near=%7B%22depth%22%3A" }
    expect: { status: 400 }
  - request: { method: GET, url: "/wells?near=%7B%7D" }
    expect: { status: 400 }
  - request: { method: GET, url: "/wells?near=%7B%22depth%22%3A%22deep%22%7D" }
    expect: { status: 400 }
