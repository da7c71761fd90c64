openapi: 3.1.0
info: { title: Depot, version: "1" }
paths:
  /label:
    get:
      operationId: getLabel
      tags: [reading]
      parameters:
        - { name: Content-Type, in: header, required: true, schema: { enum: [application/json] } }
        - { name: page, in: query, schema: { type: integer, minimum: 1 } }
      responses:
        default: { description: A file, content: { application/pdf: {} } }
  /login:
    get:
      operationId: logIn
      tags: [reading]
      responses:
        204: { description: In, headers: { Set-Cookie: { required: true, schema: { type: string } } } }
  /drivers:
    get:
      operationId: watchDrivers
      tags: [reading]
      responses:
        200:
          description: Drivers
          content:
            application/x-ndjson:
              schema:
                type: object
                properties: { name: { type: string }, pin: { type: string, writeOnly: true } }
  /parcels:
    post:
      operationId: sendParcel
      tags: [parcels]
      security: [{ key: [] }]
      parameters:
        - { name: Idempotency-Key, in: header, required: true, schema: { type: string }, example: a }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [to], properties: { to: { type: string } } }
      responses:
        204: { description: Sent }
        400: { $ref: "#/components/responses/Refused" }
        401: { $ref: "#/components/responses/Refused" }
        409: { $ref: "#/components/responses/Refused" }
  /parcels/{id}:
    get:
      operationId: getParcel
      tags: [parcels]
      security: [{ key: [] }]
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        204: { description: On its way }
        404: { description: No such parcel }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  responses:
    Refused:
      description: Refused
      content:
        application/json:
          schema: { type: object, required: [code], properties: { code: { type: string } } }
