openapi: 3.2.0
info: { title: Responses, version: "1" }
security: [{ query: [], bearer: [] }]
x-pet: &pet { schema: { $ref: "#/components/schemas/Pet" } }

paths:
  /pet:
    get:
      operationId: get-pet
      responses:
        "200":
          description: Found
          headers:
            X-Count: { schema: { type: integer, minimum: 0 } }
            Set-Cookie: { schema: { type: string } }
          content: { application/json: *pet }
        "404": { description: Unknown }
        4XX: { description: Refused, content: { application/problem+json: {} } }
  /report:
    get:
      operationId: getReport
      responses:
        default:
          description: In any form
          content: { application/json: *pet, text/*: {}, application/pdf: {} }
  /versioned:
    get:
      operationId: getVersioned
      responses:
        "200":
          description: In either version
          content: { application/json; v=1: *pet, application/json; v=2: {} }
  /lines:
    get:
      operationId: getLines
      responses:
        "200":
          description: Pets
          content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Pet" } } }
  /events:
    get:
      operationId: getEvents
      responses:
        "200": { description: Anything, content: { text/event-stream: {} } }
  /form:
    get:
      operationId: getForm
      responses:
        "200":
          description: Fields
          content:
            multipart/form-data: { schema: { type: object } }
            application/x-www-form-urlencoded:
              schema:
                type: object
                properties:
                  ids: { type: array, items: { type: integer } }
                  page[size]: { type: integer }
                  pets: { type: array, items: { $ref: "#/components/schemas/Pet" } }
  /moved:
    get:
      operationId: getMoved
      responses:
        "302": { description: Moved, headers: { Location: { schema: { type: string } } } }
  /keyed:
    get:
      operationId: getKeyed
      security: [{ header: [] }]
      responses:
        "204": { description: Done }
  /anything:
    get: { operationId: getAnything }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    header: { type: apiKey, in: header, name: X-Key }
    query: { type: apiKey, in: query, name: key }
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name: { type: string }
        kind: { type: string, enum: [cat, dog] }
