about: A required name that is not declared under properties must be present, and follows additionalProperties when that is given.
openapi: 3.0.3
paths:
  /greetings:
    post:
      operationId: saveGreetings
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Greetings" }
      responses:
        "204": { description: Done }
  /parcels:
    post:
      operationId: saveParcel
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Parcel" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Greetings:
      type: object
      required: [fallback]
      additionalProperties: { type: string }
    Parcel:
      type: object
      required: [contents]
exchanges:
  - request: { method: POST, url: /greetings, json: { fallback: hello, fi: hei } }
    expect: { operation: saveGreetings, input: { body: { fallback: hello, fi: hei } } }
  - request: { method: POST, url: /greetings, json: { fi: hei } }
    expect: { status: 400 }
  - request: { method: POST, url: /greetings, json: { fallback: 1 } }
    expect: { status: 400 }
  - request: { method: POST, url: /parcels, json: { contents: null, wrapping: { layers: [1, two] } } }
    expect: { operation: saveParcel, input: { body: { contents: null, wrapping: { layers: [1, two] } } } }
  - request: { method: POST, url: /parcels, json: { wrapping: paper } }
    expect: { status: 400 }
