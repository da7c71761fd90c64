about: A path variable that takes any text does not excuse its neighbours from their rules.
openapi: 3.1.0
paths:
  "/free/{a}/{b}":
    get:
      operationId: free
      parameters:
        - { name: a, in: path, required: true, schema: { type: string } }
        - { name: b, in: path, required: true, schema: { type: string } }
      responses: { "204": { description: Done } }
  "/short/{a}/{b}":
    get:
      operationId: short
      parameters:
        - { name: a, in: path, required: true, schema: { type: string } }
        - { name: b, in: path, required: true, schema: { type: string, maxLength: 2 } }
      responses: { "204": { description: Done } }
  "/json/{a}":
    get:
      operationId: json
      parameters:
        - { name: a, in: path, required: true, content: { application/json: { schema: { type: string } } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/free/007/a%2Fb" }
    expect: { operation: free, input: { params: { a: "007", b: a/b } } }
  - request: { method: GET, url: "/free/a/%E9" }
    expect: { status: 400 }
  - request: { method: GET, url: "/short/abc/ab" }
    expect: { operation: short, input: { params: { a: abc, b: ab } } }
  - request: { method: GET, url: "/short/ab/abc" }
    expect: { status: 400 }
  - request: { method: GET, url: "/json/%22a%22" }
    expect: { operation: json, input: { params: { a: a } } }
  - request: { method: GET, url: "/json/7" }
    expect: { status: 400 }
