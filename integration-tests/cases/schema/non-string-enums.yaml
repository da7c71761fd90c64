about: Enums of numbers, booleans or mixed values match by JSON value and do not accept the same value written as a string.
openapi: 3.0.3
paths:
  /gears:
    post:
      operationId: selectGear
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Gear" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Gear:
      type: object
      properties:
        notch: { type: integer, enum: [-1, 0, 1] }
        ratio: { type: number, enum: [0.5, 2] }
        engaged: { type: boolean, enum: [true] }
        mode: { enum: [auto, 3, false] }
exchanges:
  - request: { method: POST, url: /gears, json: { notch: -1, ratio: 0.5, engaged: true, mode: 3 } }
    expect: { operation: selectGear, input: { body: { notch: -1, ratio: 0.5, engaged: true, mode: 3 } } }
  - request: { method: POST, url: /gears, json: { notch: 0, ratio: 2, mode: false } }
    expect: { operation: selectGear, input: { body: { notch: 0, ratio: 2, mode: false } } }
  - request: { method: POST, url: /gears, json: { notch: "1" } }
    expect: { status: 400 }
  - request: { method: POST, url: /gears, json: { notch: 2 } }
    expect: { status: 400 }
  - request: { method: POST, url: /gears, json: { engaged: false } }
    expect: { status: 400 }
  - request: { method: POST, url: /gears, json: { mode: "3" } }
    expect: { status: 400 }
