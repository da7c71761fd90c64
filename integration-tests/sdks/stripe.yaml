openapi: 3.0.0
info: { title: In the shape of Stripe's API, version: "1" }
servers: [{ url: "https://api.stripe.com/" }]
security: [{ basicAuth: [] }, { bearerAuth: [] }]
paths:
  /v1/customers:
    get:
      operationId: GetCustomers
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: starting_after, in: query, schema: { type: string, maxLength: 5000 } }
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                required: [data, has_more, object, url]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/customer" } }
                  has_more: { type: boolean, example: true }
                  object: { type: string, enum: [list] }
                  url: { type: string, pattern: ^/v1/customers }
        default: &failed
          description: An error
          content: { application/json: { schema: { $ref: "#/components/schemas/error" } } }
    post:
      operationId: PostCustomers
      requestBody:
        content:
          application/x-www-form-urlencoded:
            encoding: { metadata: { style: deepObject, explode: true } }
            schema:
              type: object
              additionalProperties: false
              properties:
                email: { type: string, maxLength: 512 }
                metadata: { type: object, additionalProperties: { type: string } }
      responses:
        "200": &customer
          description: The customer
          content: { application/json: { schema: { $ref: "#/components/schemas/customer" } } }
        default: *failed
  /v1/customers/search:
    get:
      operationId: GetCustomersSearch
      parameters:
        - { name: query, in: query, required: true, schema: { type: string } }
        - { name: page, in: query, schema: { type: string } }
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                required: [data, has_more, object]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/customer" } }
                  has_more: { type: boolean, example: true }
                  next_page: { type: string, nullable: true }
                  object: { type: string, enum: [search_result] }
        default: *failed
  /v1/customers/{customer}:
    get:
      operationId: GetCustomersCustomer
      parameters: [{ name: customer, in: path, required: true, schema: { type: string } }]
      responses: { "200": *customer, default: *failed }
  /v1/quotes/{quote}/pdf:
    get:
      operationId: GetQuotesQuotePdf
      servers: [{ url: "https://files.stripe.com/" }]
      parameters: [{ name: quote, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: The file
          content: { application/pdf: { schema: { type: string, format: binary } } }
        default: *failed
components:
  securitySchemes:
    basicAuth: { type: http, scheme: basic }
    bearerAuth: { type: http, scheme: bearer }
  schemas:
    customer:
      type: object
      required: [id, object, created]
      properties:
        id: { type: string }
        object: { type: string, enum: [customer] }
        created: { type: integer, format: unix-time }
        email: { type: string, nullable: true }
    error:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [type]
          properties:
            code: { type: string }
            customer: { $ref: "#/components/schemas/customer" }
            message: { type: string, maxLength: 40000 }
            type: { type: string, enum: [api_error, card_error, idempotency_error, invalid_request_error] }
