about: Schema and property names that are not valid identifiers compile, and property names reach the handler and the client exactly as written.
openapi: 3.0.3
paths:
  /scans:
    post:
      operationId: addScan
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/3d-scan.v2" }
      responses:
        "204": { description: Done }
  /scans/last:
    get:
      operationId: getLastScan
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/3d-scan.v2" }
components:
  schemas:
    3d-scan.v2:
      type: object
      required: ["2nd", "mesh.size"]
      properties:
        "2nd": { type: boolean }
        "mesh.size": { type: integer }
        "007": { type: string }
        "@kind": { type: string }
        "maker's mark": { type: string }
        "class": { type: string }
        "90%": { type: object, properties: { "+1": { type: integer } } }
exchanges:
  - request:
      {
        method: POST,
        url: /scans,
        json:
          {
            "2nd": true,
            "mesh.size": 8,
            "007": a,
            "@kind": b,
            "maker's mark": c,
            "class": d,
            "90%": { "+1": 2 },
          },
      }
    expect:
      {
        operation: addScan,
        input:
          {
            body:
              {
                "2nd": true,
                "mesh.size": 8,
                "007": a,
                "@kind": b,
                "maker's mark": c,
                "class": d,
                "90%": { "+1": 2 },
              },
          },
      }
  - request: { method: POST, url: /scans, json: { "2nd": true, mesh: { size: 8 } } }
    expect: { status: 400 }
  - request: { method: POST, url: /scans, json: { "2nd": true, "mesh.size": 8, "007": 7 } }
    expect: { status: 400 }
  - request: { method: POST, url: /scans, json: { "2nd": true, "mesh.size": 8, "90%": { "+1": two } } }
    expect: { status: 400 }
  - request: { method: GET, url: /scans/last }
    reply: { status: 200, body: { "2nd": false, "mesh.size": 1, "class": d } }
    expect: { status: 200, json: { "2nd": false, "mesh.size": 1, "class": d } }
