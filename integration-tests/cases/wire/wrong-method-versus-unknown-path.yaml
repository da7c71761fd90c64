about: A known path asked with an undeclared method gives 405 with an Allow header, and an unknown path gives 404.
openapi: 3.0.3
paths:
  "/kilns/{kilnNo}/firings":
    summary: Firings of one kiln
    parameters:
      - { name: kilnNo, in: path, required: true, schema: { type: integer } }
    post:
      operationId: startFiring
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: "/kilns/2/firings" }
    expect: { operation: startFiring, input: { params: { kilnNo: 2 } } }
  - request: { method: GET, url: "/kilns/2/firings" }
    expect: { status: 405, headers: { allow: POST } }
  - request: { method: DELETE, url: "/kilns/2/firings?all=true" }
    expect: { status: 405, headers: { allow: POST } }
  - request: { method: POST, url: "/kilns/2" }
    expect: { status: 404 }
  - request: { method: POST, url: "/kilns/2/firings/extra" }
    expect: { status: 404 }
