openapi: 3.1.0
info: { title: Harbour, version: "2" }
security: [{ token: [] }]
paths:
  /boats/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    put:
      operationId: putBoat
      tags: [boats]
      parameters:
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: near, in: query, style: deepObject, schema: { properties: { pier: { type: integer } } } }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Boat" } } }
      responses:
        "200":
          description: Stored
          headers: { x-seen: { schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Boat" } } }
        "404": { $ref: "#/components/responses/Missing" }
  /permits:
    post:
      operationId: addPermit
      tags: [papers]
      requestBody:
        required: true
        content: { application/xml: { schema: { $ref: "#/components/schemas/Permit" } } }
      responses:
        "201":
          description: Granted
          content: { application/xml: { schema: { $ref: "#/components/schemas/Permit" } } }
  /scans:
    post:
      operationId: addScan
      tags: [papers]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { required: [file], properties: { file: { type: string, format: binary } } }
      responses:
        "201": { description: The same bytes, content: { application/octet-stream: {} } }
        "404": { $ref: "#/components/responses/Missing" }
  /tides:
    get:
      operationId: watchTides
      tags: [boats]
      security: []
      responses:
        "200":
          description: Each turn of the tide
          content:
            application/jsonl:
              schema:
                type: array
                items: { required: [at], properties: { at: { type: string, format: date-time } } }
webhooks:
  docked:
    post:
      security: []
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Boat" } } }
      responses: { "204": { description: Noted } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Missing:
      description: No such thing
      content: { application/json: { schema: { required: [why], properties: { why: { type: string } } } } }
  schemas:
    Boat:
      required: [id, name]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string, maxLength: 10 }
        launched: { type: string, format: date-time }
        fee: { $ref: "#/components/schemas/Money" }
        rig: { type: string, enum: [sloop, ketch], default: sloop }
        code: { type: string, writeOnly: true }
    Money: { type: string, pattern: '^\d+\.\d\d$' }
    Permit:
      xml: { name: permit }
      required: [days]
      properties:
        days: { type: integer, xml: { attribute: true } }
