about: Colons, parentheses and dollar signs in a path are ordinary characters that must match literally.
openapi: 3.0.3
paths:
  "/batches:purge":
    post:
      operationId: purgeBatches
      responses: { "204": { description: Done } }
  "/batches/{batchNo}:pause":
    post:
      operationId: pauseBatch
      parameters:
        - { name: batchNo, in: path, required: true, schema: { type: integer } }
      responses: { "204": { description: Done } }
  "/batches/{batchNo}:cancel":
    post:
      operationId: cancelBatch
      parameters:
        - { name: batchNo, in: path, required: true, schema: { type: integer } }
      responses: { "204": { description: Done } }
  "/Shelves({shelfNo})/$size":
    get:
      operationId: readShelfSize
      parameters:
        - { name: shelfNo, in: path, required: true, schema: { type: integer } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/batches:purge" }
    expect: { operation: purgeBatches, input: {} }
  - request: { method: POST, url: "/batches:other" }
    expect: { status: 404 }
  - request: { method: POST, url: "/batches/12:cancel" }
    expect: { operation: cancelBatch, input: { params: { batchNo: 12 } } }
  - request: { method: POST, url: "/batches/12:restart" }
    expect: { status: 404 }
  - request: { method: GET, url: "/Shelves(6)/$size" }
    expect: { operation: readShelfSize, input: { params: { shelfNo: 6 } } }
  - request: { method: GET, url: "/Shelves6/$size" }
    expect: { status: 404 }
