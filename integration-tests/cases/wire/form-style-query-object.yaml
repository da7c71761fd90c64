about: A form-style object parameter is rebuilt from its members' own query keys when exploded and from a name,value list when not.
openapi: 3.0.3
paths:
  "/ledger":
    get:
      operationId: readLedger
      parameters:
        - { name: window, in: query, required: true, schema: { $ref: "#/components/schemas/Window" } }
        - { name: currency, in: query, schema: { type: string } }
      responses: { "204": { description: Done } }
  "/journal":
    get:
      operationId: readJournal
      parameters:
        - {
            name: window,
            in: query,
            required: true,
            style: form,
            explode: false,
            schema: { $ref: "#/components/schemas/Window" },
          }
      responses: { "204": { description: Done } }
components:
  schemas:
    Window:
      type: object
      required: [take]
      properties: { take: { type: integer }, cursor: { type: string } }
exchanges:
  - request: { method: GET, url: "/ledger?take=5&cursor=abc" }
    expect: { operation: readLedger, input: { query: { window: { take: 5, cursor: abc } } } }
  - request: { method: GET, url: "/ledger?take=5&currency=eur" }
    expect: { operation: readLedger, input: { query: { window: { take: 5 }, currency: eur } } }
  - request: { method: GET, url: "/ledger?currency=eur" }
    expect: { status: 400 }
  - request: { method: GET, url: "/journal?window=take,5,cursor,abc" }
    expect: { operation: readJournal, input: { query: { window: { take: 5, cursor: abc } } } }
  - request: { method: GET, url: "/journal?take=5" }
    expect: { status: 400 }
