about: A boolean parameter accepts only the words true and false, and a sent false is not replaced by the default.
openapi: 3.0.3
paths:
  "/lamps/{lit}":
    get:
      operationId: listLamps
      parameters:
        - { name: lit, in: path, required: true, schema: { type: boolean } }
        - { name: indoor, in: query, schema: { type: boolean, default: true } }
        - { name: x-dry-run, in: header, schema: { type: boolean } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/lamps/false?indoor=false", headers: { x-dry-run: "false" } }
    expect:
      {
        operation: listLamps,
        input: { params: { lit: false }, query: { indoor: false }, headers: { x-dry-run: false } },
      }
  - request: { method: GET, url: "/lamps/true" }
    expect: { operation: listLamps, input: { params: { lit: true }, query: { indoor: true }, headers: {} } }
  - request: { method: GET, url: "/lamps/true?indoor=1" }
    expect: { status: 400 }
  - request: { method: GET, url: "/lamps/maybe" }
    expect: { status: 400 }
  - request: { method: GET, url: "/lamps/true", headers: { x-dry-run: "TRUE" } }
    expect: { status: 400 }
