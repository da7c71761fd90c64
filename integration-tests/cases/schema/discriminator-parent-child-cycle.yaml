about: A discriminated parent whose oneOf branches extend that same parent compiles, and a value is checked against the parent's properties and the chosen child's.
openapi: 3.0.3
paths:
  /vessels:
    post:
      operationId: registerVessel
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Vessel" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Vessel:
      type: object
      required: [hull, callSign]
      properties:
        hull: { type: string }
        callSign: { type: string }
      oneOf:
        - { $ref: "#/components/schemas/Ferry" }
        - { $ref: "#/components/schemas/Tug" }
      discriminator:
        propertyName: hull
        mapping:
          ferry: "#/components/schemas/Ferry"
          tug: "#/components/schemas/Tug"
    Ferry:
      allOf:
        - { $ref: "#/components/schemas/Vessel" }
        - type: object
          required: [decks]
          properties:
            decks: { type: integer }
    Tug:
      allOf:
        - { $ref: "#/components/schemas/Vessel" }
        - type: object
          required: [pull]
          properties:
            pull: { type: number }
exchanges:
  - request: { method: POST, url: /vessels, json: { hull: ferry, callSign: F1, decks: 3 } }
    expect: { operation: registerVessel, input: { body: { hull: ferry, callSign: F1, decks: 3 } } }
  - request: { method: POST, url: /vessels, json: { hull: tug, callSign: T9, pull: 61.5 } }
    expect: { operation: registerVessel, input: { body: { hull: tug, callSign: T9, pull: 61.5 } } }
  - request: { method: POST, url: /vessels, json: { hull: ferry, callSign: F1, pull: 61.5 } }
    expect: { status: 400 }
  - request: { method: POST, url: /vessels, json: { hull: tug, pull: 61.5 } }
    expect: { status: 400 }
