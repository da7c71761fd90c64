about: Named properties keep their own types beside an additionalProperties schema of a different type, which applies to the other keys only.
openapi: 3.0.3
paths:
  /tallies:
    post:
      operationId: saveTally
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Tally" }
      responses:
        "204": { description: Done }
  /tallies/today:
    get:
      operationId: getTodayTally
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tally" }
components:
  schemas:
    Tally:
      type: object
      required: [site]
      properties:
        site: { type: string }
        checked: { type: boolean }
      additionalProperties: { type: integer }
exchanges:
  - request: { method: POST, url: /tallies, json: { site: marsh, checked: true, herons: 3, coots: 0 } }
    expect: { operation: saveTally, input: { body: { site: marsh, checked: true, herons: 3, coots: 0 } } }
  - request: { method: POST, url: /tallies, json: { site: marsh, herons: three } }
    expect: { status: 400 }
  - request: { method: POST, url: /tallies, json: { site: 3 } }
    expect: { status: 400 }
  - request: { method: GET, url: /tallies/today }
    reply: { status: 200, body: { site: marsh, herons: 3 } }
    expect: { status: 200, json: { site: marsh, herons: 3 } }
  - request: { method: GET, url: /tallies/today }
    reply: { status: 200, body: { site: marsh, herons: true } }
    expect: { status: 500 }
