about: A required list in one allOf member, or beside the allOf, applies to properties declared by any member without changing the shared base.
openapi: 3.0.3
paths:
  /lamps:
    post:
      operationId: createLamp
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewLamp" }
      responses:
        "204": { description: Done }
  /lamp-drafts:
    post:
      operationId: saveLampDraft
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LampFields" }
      responses:
        "204": { description: Done }
components:
  schemas:
    LampFields:
      type: object
      properties:
        label: { type: string }
        watts: { type: integer }
        shade: { type: string }
    NewLamp:
      required: [watts]
      allOf:
        - { $ref: "#/components/schemas/LampFields" }
        - required: [label]
exchanges:
  - request: { method: POST, url: /lamps, json: { label: desk, watts: 40, shade: green, stray: 1 } }
    expect: { operation: createLamp, input: { body: { label: desk, watts: 40, shade: green } } }
  - request: { method: POST, url: /lamps, json: { watts: 40 } }
    expect: { status: 400 }
  - request: { method: POST, url: /lamps, json: { label: desk } }
    expect: { status: 400 }
  - request: { method: POST, url: /lamps, json: { label: desk, watts: "40" } }
    expect: { status: 400 }
  - request: { method: POST, url: /lamp-drafts, json: { shade: green } }
    expect: { operation: saveLampDraft, input: { body: { shade: green } } }
