about: A concrete path wins over a templated one that also fits, whichever is written first.
openapi: 3.0.3
paths:
  "/invoices/{ref}":
    get:
      operationId: readInvoice
      parameters:
        - { name: ref, in: path, required: true, schema: { type: string } }
      responses: { "204": { description: Done } }
  "/invoices/latest":
    get:
      operationId: readLatestInvoice
      responses: { "204": { description: Done } }
    post:
      operationId: resendLatestInvoice
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/invoices/latest" }
    expect: { operation: readLatestInvoice, input: {} }
  - request: { method: POST, url: "/invoices/latest" }
    expect: { operation: resendLatestInvoice, input: {} }
  - request: { method: GET, url: "/invoices/latest2" }
    expect: { operation: readInvoice, input: { params: { ref: latest2 } } }
  - request: { method: POST, url: "/invoices/a17" }
    expect: { status: 405 }
