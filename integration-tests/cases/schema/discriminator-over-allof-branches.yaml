about: A discriminator without a mapping picks the branch by schema name, also when the branches are allOf compositions that inherit the tag as a plain string.
openapi: 3.0.3
paths:
  /tickets:
    post:
      operationId: issueTicket
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Ticket" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Ticket:
      oneOf:
        - { $ref: "#/components/schemas/DayPass" }
        - { $ref: "#/components/schemas/SeatTicket" }
      discriminator: { propertyName: sort }
    TicketBase:
      type: object
      required: [sort, cents]
      properties:
        sort: { type: string }
        cents: { type: integer }
    DayPass:
      allOf:
        - { $ref: "#/components/schemas/TicketBase" }
        - type: object
          properties:
            zones: { type: integer }
    SeatTicket:
      allOf:
        - { $ref: "#/components/schemas/TicketBase" }
        - type: object
          required: [seat]
          properties:
            seat: { type: string }
exchanges:
  - request: { method: POST, url: /tickets, json: { sort: DayPass, cents: 500, zones: 2 } }
    expect: { operation: issueTicket, input: { body: { sort: DayPass, cents: 500, zones: 2 } } }
  - request: { method: POST, url: /tickets, json: { sort: SeatTicket, cents: 900, seat: B4 } }
    expect: { operation: issueTicket, input: { body: { sort: SeatTicket, cents: 900, seat: B4 } } }
  - request: { method: POST, url: /tickets, json: { sort: SeatTicket, cents: 900 } }
    expect: { status: 400 }
  - request: { method: POST, url: /tickets, json: { sort: DayPass, zones: 2 } }
    expect: { status: 400 }
  - request: { method: POST, url: /tickets, json: { sort: Voucher, cents: 500 } }
    expect: { status: 400 }
