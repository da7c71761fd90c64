about: A date-time with a numeric offset or long fraction is accepted and passed on as the same string, while one with no zone or an impossible day is refused.
openapi: 3.0.3
paths:
  /tides:
    post:
      operationId: logTide
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Tide" }
      responses:
        "204": { description: Done }
  /tides/next:
    get:
      operationId: getNextTide
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tide" }
components:
  schemas:
    Tide:
      type: object
      required: [at]
      properties:
        at: { type: string, format: date-time }
exchanges:
  - request: { method: POST, url: /tides, json: { at: "2031-05-09T06:40:00+05:45" } }
    expect: { operation: logTide, input: { body: { at: "2031-05-09T06:40:00+05:45" } } }
  - request: { method: POST, url: /tides, json: { at: "2031-05-09T06:40:00.1234567Z" } }
    expect: { operation: logTide, input: { body: { at: "2031-05-09T06:40:00.1234567Z" } } }
  - request: { method: POST, url: /tides, json: { at: "2031-05-09T06:40:00" } }
    expect: { status: 400 }
  - request: { method: POST, url: /tides, json: { at: "2031-02-30T06:40:00Z" } }
    expect: { status: 400 }
  - request: { method: GET, url: /tides/next }
    reply: { status: 200, body: { at: "2031-05-09T18:55:00-03:30" } }
    expect: { status: 200, json: { at: "2031-05-09T18:55:00-03:30" } }
