openapi: 3.2.0
info: { title: Harbor, version: "1" }
servers: [{ url: "https://api.harbor.test/v1" }]
paths:
  /boats:
    get:
      operationId: listBoats
      parameters: [{ name: since, in: query, schema: { type: string, format: date-time } }]
      responses:
        200:
          description: Boats
          content:
            { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Boat" } } } }
    post:
      operationId: createBoat
      security: [{ basic: [] }, { session: [] }]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Boat" } }
          application/x-www-form-urlencoded: { schema: { $ref: "#/components/schemas/Boat" } }
      responses:
        201:
          description: Created
          content: { application/json: { schema: { $ref: "#/components/schemas/Boat" } } }
        4XX:
          description: Refused
          content: { application/json: { schema: { $ref: "#/components/schemas/Error" } } }
  /boats/{id}:
    get:
      operationId: getBoat
      parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
      responses:
        200:
          description: The boat
          content:
            application/json: { schema: { $ref: "#/components/schemas/Boat" } }
            application/xml: { schema: { $ref: "#/components/schemas/Boat" } }
  /photo:
    get:
      operationId: getPhoto
      responses:
        200: { description: The photo, content: { image/png: {} } }
    put:
      operationId: putPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties: { photo: { type: string, format: binary }, caption: { type: string } }
      responses:
        200: { description: What was stored, content: { text/plain: { schema: { type: string } } } }
  /arrivals:
    get:
      operationId: watchArrivals
      responses:
        200:
          description: Boats as they arrive
          content: { text/event-stream: { itemSchema: { $ref: "#/components/schemas/Boat" } } }
components:
  securitySchemes:
    basic: { type: http, scheme: basic }
    session: { type: apiKey, in: cookie, name: session }
  schemas:
    Boat:
      type: object
      required: [id, name, launchedAt]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string, minLength: 1 }
        launchedAt: { type: string, format: date-time }
        crew: { type: array, items: { type: string } }
    Drive:
      oneOf: [{ $ref: "#/components/schemas/Sail" }, { $ref: "#/components/schemas/Motor" }]
      discriminator: { propertyName: kind }
    Sail:
      type: object
      required: [kind, area]
      properties: { kind: { const: Sail }, area: { type: number } }
    Motor:
      type: object
      required: [kind, power]
      properties: { kind: { const: Motor }, power: { type: number } }
    Flag: { enum: [red, blue] }
    Nothing: { type: string, minLength: 2, pattern: "^a$" }
    Error:
      type: object
      required: [message]
      properties: { message: { type: string } }
