about: Arrays and objects in the simple style are taken apart at commas in path segments and in headers.
openapi: 3.0.3
paths:
  "/crates/{numbers}":
    get:
      operationId: readCrates
      parameters:
        - {
            name: numbers,
            in: path,
            required: true,
            style: simple,
            schema: { type: array, items: { type: integer } },
          }
        - { name: x-extras, in: header, schema: { type: array, items: { type: string } } }
      responses: { "204": { description: Done } }
  "/cells/{spot}":
    get:
      operationId: readCell
      parameters:
        - name: spot
          in: path
          required: true
          explode: true
          schema: { type: object, properties: { row: { type: integer }, col: { type: string } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/crates/3,14,15" }
    expect: { operation: readCrates, input: { params: { numbers: [3, 14, 15] } } }
  - request: { method: GET, url: "/crates/3", headers: { x-extras: "weight,owner" } }
    expect:
      { operation: readCrates, input: { params: { numbers: [3] }, headers: { x-extras: [weight, owner] } } }
  - request: { method: GET, url: "/crates/3", headers: { x-extras: weight } }
    expect: { operation: readCrates, input: { headers: { x-extras: [weight] } } }
  - request: { method: GET, url: "/crates/3,many" }
    expect: { status: 400 }
  - request: { method: GET, url: "/cells/row=8,col=c" }
    expect: { operation: readCell, input: { params: { spot: { row: 8, col: c } } } }
