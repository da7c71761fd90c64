about: Declared cookies are picked out of the Cookie header by exact name, converted and checked like any other parameter.
openapi: 3.1.0
paths:
  "/basket":
    get:
      operationId: readBasket
      parameters:
        - { name: basketRef, in: cookie, required: true, schema: { type: string } }
        - { name: perPage, in: cookie, schema: { type: integer, default: 10 } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/basket", headers: { cookie: "skin=dark; basketRef=k7; perPage=25" } }
    expect: { operation: readBasket, input: { cookies: { basketRef: k7, perPage: 25 } } }
  - request: { method: GET, url: "/basket", headers: { cookie: "basketRef=k7" } }
    expect: { operation: readBasket, input: { cookies: { basketRef: k7, perPage: 10 } } }
  - request: { method: GET, url: "/basket" }
    expect: { status: 400 }
  - request: { method: GET, url: "/basket", headers: { cookie: "oldbasketRef=k7; basketref=k8" } }
    expect: { status: 400 }
  - request: { method: GET, url: "/basket", headers: { cookie: "basketRef=k7; perPage=lots" } }
    expect: { status: 400 }
