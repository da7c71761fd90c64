openapi: 3.0.3
info: { title: Orders, version: "1" }
paths:
  /shops/{shop}/orders:
    post:
      operationId: createOrder
      parameters:
        - { name: shop, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [customer, lines]
              properties:
                customer: { type: string, minLength: 1 }
                lines: { $ref: "#/components/schemas/Lines" }
      responses:
        "201":
          description: The order
          content:
            application/json:
              schema:
                type: object
                required: [id, customer, lines]
                properties:
                  id: { type: integer }
                  customer: { type: string }
                  lines: { $ref: "#/components/schemas/Lines" }
components:
  schemas:
    Lines:
      type: array
      items:
        type: object
        required: [sku, quantity, price, state]
        properties:
          sku: { type: string, pattern: "^SKU-[0-9]+$" }
          quantity: { type: integer, minimum: 1 }
          price: { type: number, minimum: 0 }
          state: { type: string, enum: [reserved, shipped] }
          tags: { type: array, items: { type: string, maxLength: 20 } }
