about: Numeric parameters take plain decimal text only, so fractions for integers, trailing letters, hexadecimal and empty text are refused.
openapi: 3.0.3
paths:
  "/floors/{floor}":
    get:
      operationId: readFloor
      parameters:
        - { name: floor, in: path, required: true, schema: { type: integer } }
        - { name: load, in: query, required: true, schema: { type: number } }
        - { name: rows, in: query, schema: { type: integer, default: 20 } }
        - { name: code, in: query, schema: { type: string } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/floors/-2?load=0.75&rows=0&code=007" }
    expect:
      { operation: readFloor, input: { params: { floor: -2 }, query: { load: 0.75, rows: 0, code: "007" } } }
  - request: { method: GET, url: "/floors/0?load=0" }
    expect: { operation: readFloor, input: { params: { floor: 0 }, query: { load: 0, rows: 20 } } }
  - request: { method: GET, url: "/floors/3.6?load=1" }
    expect: { status: 400 }
  - request: { method: GET, url: "/floors/3?load=12kg" }
    expect: { status: 400 }
  - request: { method: GET, url: "/floors/0x1F?load=1" }
    expect: { status: 400 }
  - request: { method: GET, url: "/floors/3?load=" }
    expect: { status: 400 }
