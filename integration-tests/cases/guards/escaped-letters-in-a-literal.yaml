about: Middleware matches the raw path, so an escaped letter must not reach a literal segment behind its back. What has to be escaped still matches.
openapi: 3.1.0
paths:
  "/admin/staff":
    get:
      operationId: listStaff
      responses: { "200": { description: It, content: { application/json: { schema: {} } } } }
  "/café":
    get:
      operationId: showMenu
      responses: { "200": { description: It, content: { application/json: { schema: {} } } } }
exchanges:
  - request: { method: GET, url: "/%61dmin/staff" }
    expect: { status: 404 }
  - request: { method: GET, url: "/admin/staff" }
    expect: { operation: listStaff }
  - request: { method: GET, url: "/caf%C3%A9" }
    expect: { operation: showMenu }
