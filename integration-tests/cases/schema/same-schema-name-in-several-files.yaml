about: Schemas with the same name in different documents stay separate, and a local reference resolves inside the document that holds it.
openapi: 3.0.3
paths:
  /orders:
    post:
      operationId: placeOrder
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Unit: { type: boolean }
    Order:
      type: object
      properties:
        boxed: { $ref: "#/components/schemas/Unit" }
        cloth: { $ref: "cloth/types.yaml#/components/schemas/Amount" }
        paint: { $ref: "paint/types.yaml#/components/schemas/Amount" }
files:
  cloth/types.yaml:
    openapi: 3.0.3
    info: { title: Cloth, version: "1" }
    paths: {}
    components:
      schemas:
        Unit: { type: string, enum: [metre] }
        Amount:
          type: object
          required: [length, unit]
          properties:
            length: { type: number }
            unit: { $ref: "#/components/schemas/Unit" }
  paint/types.yaml:
    openapi: 3.0.3
    info: { title: Paint, version: "1" }
    paths: {}
    components:
      schemas:
        Unit: { type: string, enum: [litre] }
        Amount:
          type: object
          required: [volume, unit]
          properties:
            volume: { type: number }
            unit: { $ref: "#/components/schemas/Unit" }
exchanges:
  - request:
      {
        method: POST,
        url: /orders,
        json: { boxed: true, cloth: { length: 2, unit: metre }, paint: { volume: 5, unit: litre } },
      }
    expect:
      {
        operation: placeOrder,
        input:
          { body: { boxed: true, cloth: { length: 2, unit: metre }, paint: { volume: 5, unit: litre } } },
      }
  - request: { method: POST, url: /orders, json: { paint: { length: 2, unit: metre } } }
    expect: { status: 400 }
  - request: { method: POST, url: /orders, json: { cloth: { length: 2, unit: litre } } }
    expect: { status: 400 }
  - request: { method: POST, url: /orders, json: { boxed: metre } }
    expect: { status: 400 }
