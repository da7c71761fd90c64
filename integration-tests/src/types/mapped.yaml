openapi: 3.1.0
info: { title: Mapped, version: "1" }
x-time: &time { type: string, format: date-time }
x-long: &long { type: integer, format: int64 }
x-content: &content { application/json: { schema: { $ref: "#/components/schemas/Everything" } } }

paths:
  /things/{id}:
    post:
      # Its type must not hide the global one.
      operationId: date
      parameters:
        - { name: id, in: path, required: true, schema: *long }
        - { name: days, in: query, schema: { type: array, items: { type: string, format: date } } }
        - { name: x-price, in: header, schema: { $ref: "#/components/schemas/Money" } }
      requestBody: { required: true, content: *content }
      responses:
        "200": { description: The same, content: *content }

components:
  schemas:
    Everything:
      type: object
      properties:
        time: { type: [string, "null"], format: date-time }
        since: { <<: *time, default: "2020-01-01T00:00:00Z" }
        epoch: { <<: *time, enum: ["1970-01-01T00:00:00.000Z"] }
        guarded: { <<: *time, oneOf: [{ pattern: "^19" }, { pattern: "^20" }] }
        either: { oneOf: [*time, *long] }
        count: { <<: *long, minimum: 1, maximum: 9007199254740993, default: 9007199254740993 }
        level: { $ref: "#/components/schemas/Level" }
        digits: { type: string, format: int64 }
        byDay: { type: object, propertyNames: { type: string, format: date }, additionalProperties: *long }
        pair: { type: array, minItems: 2, maxItems: 2, prefixItems: [*time, *long] }
        price: { $ref: "#/components/schemas/Money" }
        home: { $ref: "#/components/schemas/date", format: link }
        plain: { $ref: "#/components/schemas/date" }
        loose: { format: link }
        shape: { oneOf: [$ref: "#/components/schemas/Point", $ref: "#/components/schemas/Nowhere"] }
    Level: { <<: *long, enum: [9007199254740992, 9007199254740993], x-enum-varnames: [Low, High] }
    Money: { type: [string, "null"], pattern: '^\d+\.\d\d$' }
    date: { type: string }
    Point:
      type: object
      required: [kind, x]
      properties: { kind: { const: point }, x: { type: number } }
    Nowhere: { type: object, required: [kind], properties: { kind: { const: nowhere } } }
