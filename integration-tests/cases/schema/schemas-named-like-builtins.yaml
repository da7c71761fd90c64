about: Schemas named like language built-ins, keywords or framework types compile and do not hide anything the generated code relies on.
openapi: 3.0.3
paths:
  /albums:
    post:
      operationId: addAlbum
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Request" }
      responses:
        "204": { description: Done }
  /albums/first:
    get:
      operationId: getFirstAlbum
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Response" }
components:
  schemas:
    Date: { type: string, format: date }
    string: { type: string, minLength: 1 }
    z: { type: integer }
    Record:
      type: object
      required: [title]
      properties:
        title: { $ref: "#/components/schemas/string" }
        pressed: { $ref: "#/components/schemas/Date" }
        sides: { $ref: "#/components/schemas/z" }
    Array: { type: array, items: { $ref: "#/components/schemas/Record" } }
    Object: { type: object, additionalProperties: { $ref: "#/components/schemas/Record" } }
    Promise: { type: boolean }
    Error: { type: object, properties: { scratch: { type: integer } } }
    Request:
      type: object
      properties:
        stack: { $ref: "#/components/schemas/Array" }
        bins: { $ref: "#/components/schemas/Object" }
        reserved: { $ref: "#/components/schemas/Promise" }
    Response:
      type: object
      required: [album]
      properties:
        album: { $ref: "#/components/schemas/Record" }
        flaw: { $ref: "#/components/schemas/Error" }
exchanges:
  - request:
      {
        method: POST,
        url: /albums,
        json:
          {
            stack: [{ title: Dawn, pressed: "1974-03-02", sides: 2 }],
            bins: { jazz: { title: Dusk } },
            reserved: true,
          },
      }
    expect:
      {
        operation: addAlbum,
        input:
          {
            body:
              {
                stack: [{ title: Dawn, pressed: "1974-03-02", sides: 2 }],
                bins: { jazz: { title: Dusk } },
                reserved: true,
              },
          },
      }
  - request: { method: POST, url: /albums, json: { stack: [{ title: Dawn, pressed: spring }] } }
    expect: { status: 400 }
  - request: { method: POST, url: /albums, json: { bins: { jazz: { title: "" } } } }
    expect: { status: 400 }
  - request: { method: GET, url: /albums/first }
    reply: { status: 200, body: { album: { title: Dawn }, flaw: { scratch: 2 } } }
    expect: { status: 200, json: { album: { title: Dawn }, flaw: { scratch: 2 } } }
