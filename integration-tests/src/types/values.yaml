openapi: 3.2.0
info: { title: Rows, version: "1" }
x-row: &row { $ref: "#/components/schemas/Row" }

paths:
  /rows/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer, format: int64 } }
    get:
      operationId: getRow
      parameters:
        - name: since
          in: query
          schema: { type: string, format: date-time, default: "2020-01-01T00:00:00Z" }
      responses:
        "200":
          description: Found
          headers:
            X-Changed: { schema: { type: string, format: date-time } }
          content: { application/json: { schema: *row } }
    put:
      operationId: putRow
      requestBody: { required: true, content: { application/json: { schema: *row } } }
      responses:
        "200":
          description: All of them
          content:
            application/json: { schema: { type: array, items: *row } }
            application/jsonl: { itemSchema: *row }
    patch:
      operationId: patchRow
      requestBody: { required: true, content: { application/merge-patch+json: { schema: *row } } }
      responses:
        "204": { description: Changed }

components:
  schemas:
    Row:
      type: object
      required: [id, at]
      properties:
        id: { type: integer, format: int64 }
        at: { type: string, format: date-time }
        note: { type: string }
        level: { type: integer, enum: [1, 2] }
        kind: { type: string, enum: [cat, dog] }
        price: { $ref: "#/components/schemas/Money" }
        lamp: { $ref: "#/components/schemas/Lamp" }
        parent: *row
        children: { type: array, items: *row }
        counts: { type: object, additionalProperties: { type: integer } }
        pair: { $ref: "#/components/schemas/Pair" }
        tree: { $ref: "#/components/schemas/Tree" }
    Money: { type: [string, "null"] }
    Lamp:
      type: object
      properties:
        lit: { type: boolean, default: false }
    Pair:
      type: array
      minItems: 1
      maxItems: 2
      prefixItems: [{ type: integer }, { $ref: "#/components/schemas/Pair" }]
    Tree:
      oneOf: [{ type: integer }, { type: array, items: { $ref: "#/components/schemas/Tree" } }]
