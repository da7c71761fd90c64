about: Parameter names holding hyphens, underscores, dots or brackets are matched and handed over exactly as declared.
openapi: 3.0.3
paths:
  "/clubs/{club-id}/teams/{team_no}/{kit.colour}":
    get:
      operationId: readKit
      parameters:
        - { name: club-id, in: path, required: true, schema: { type: integer } }
        - { name: team_no, in: path, required: true, schema: { type: integer } }
        - { name: kit.colour, in: path, required: true, schema: { type: string } }
      responses: { "204": { description: Done } }
  "/clubs":
    get:
      operationId: listClubs
      parameters:
        - { name: "match[town]", in: query, required: true, schema: { type: string } }
        - { name: "league[]", in: query, schema: { type: array, items: { type: integer } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/clubs/31/teams/2/red" }
    expect: { operation: readKit, input: { params: { club-id: 31, team_no: 2, kit.colour: red } } }
  - request: { method: GET, url: "/clubs/31-id/teams/2/red" }
    expect: { status: 400 }
  - request: { method: GET, url: "/clubs?match%5Btown%5D=harbour&league%5B%5D=1&league%5B%5D=2" }
    expect: { operation: listClubs, input: { query: { "match[town]": harbour, "league[]": [1, 2] } } }
  - request: { method: GET, url: "/clubs?match=harbour" }
    expect: { status: 400 }
