about: A oneOf whose branches all inherit one discriminator through allOf picks its branch by that discriminator.
openapi: 3.0.3
flags: [--edition, "2"]
paths:
  /craft:
    post:
      operationId: addCraft
      requestBody:
        required: true
        content:
          application/json:
            schema:
              { oneOf: [{ $ref: "#/components/schemas/Canoe" }, { $ref: "#/components/schemas/Yacht" }] }
      responses: { "204": { description: Done } }
  /canoe:
    get:
      {
        operationId: getCanoe,
        responses:
          {
            "200":
              {
                description: One,
                content: { application/json: { schema: { $ref: "#/components/schemas/Canoe" } } },
              },
          },
      }
    put:
      operationId: putCanoe
      requestBody:
        { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Canoe" } } } }
      responses: { "204": { description: Done } }
components:
  schemas:
    Craft:
      type: object
      required: [sort]
      properties: { sort: { type: string } }
      discriminator:
        {
          propertyName: sort,
          mapping: { canoe: "#/components/schemas/Canoe", yacht: "#/components/schemas/Yacht" },
        }
    Canoe:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Craft" },
            { type: object, properties: { paddles: { type: integer } } },
          ],
      }
    Yacht:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Craft" },
            { type: object, properties: { masts: { type: integer } } },
          ],
      }
exchanges:
  - request: { method: POST, url: /craft, json: { sort: canoe, paddles: 2 } }
    expect: { operation: addCraft, input: { body: { sort: canoe, paddles: 2 } } }
  - request: { method: POST, url: /craft, json: { sort: yacht, masts: 1 } }
    expect: { operation: addCraft, input: { body: { sort: yacht, masts: 1 } } }
  - request: { method: POST, url: /craft, json: { sort: canoe, paddles: two } }
    expect: { status: 400 }
