about: A relative reference resolves against the file that contains it, including under additionalProperties and items and back into the entry document.
openapi: 3.0.3
paths:
  /menus:
    post:
      operationId: createMenu
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "kitchen/menu.yaml" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Pence: { type: integer, minimum: 1 }
files:
  dish.yaml: { type: boolean }
  kitchen/menu.yaml:
    type: object
    additionalProperties: { $ref: "dish.yaml" }
  kitchen/dish.yaml:
    type: object
    required: [price]
    properties:
      price: { $ref: "../openapi.json#/components/schemas/Pence" }
      herbs: { type: array, items: { $ref: "../garden/herb.yaml" } }
  garden/herb.yaml: { type: string, enum: [dill, sage] }
exchanges:
  - request: { method: POST, url: /menus, json: { soup: { price: 450, herbs: [dill] } } }
    expect: { operation: createMenu, input: { body: { soup: { price: 450, herbs: [dill] } } } }
  - request: { method: POST, url: /menus, json: { soup: true } }
    expect: { status: 400 }
  - request: { method: POST, url: /menus, json: { soup: { price: 0 } } }
    expect: { status: 400 }
  - request: { method: POST, url: /menus, json: { soup: { price: 450, herbs: [moss] } } }
    expect: { status: 400 }
