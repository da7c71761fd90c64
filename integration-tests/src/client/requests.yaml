openapi: 3.2.0
info: { title: Requests, version: "1" }
servers:
  - &main
    url: https://{region}.shop.example/{base}
    variables:
      region: { default: eu, enum: [eu, us] }
      base: { default: v1 }
x-done: &done { "204": { description: Done } }
x-text: &text { type: string }
x-texts: &texts { type: array, items: { type: string } }

paths:
  /files/{name}:
    get:
      operationId: getFile
      parameters: [{ name: name, in: path, required: true, schema: *text }]
      responses: *done
  /versions/{name}.{format}:
    get:
      operationId: getVersion
      parameters:
        - { name: name, in: path, required: true, schema: *text }
        - { name: format, in: path, required: true, schema: *text }
      responses: *done
  /search:
    get:
      operationId: search
      parameters:
        - { name: q, in: query, schema: { type: [string, "null"] } }
        - { name: tags, in: query, schema: *texts }
        - { name: ids, in: query, explode: false, schema: *texts }
        - { name: words, in: query, style: spaceDelimited, schema: *texts }
        - { name: link, in: query, allowReserved: true, schema: *text }
        - { name: filter, in: query, style: deepObject, schema: { type: object } }
        - { name: X-Note, in: header, schema: *text }
        - { name: X-Trace, in: header, schema: *text }
        - { name: raw, in: cookie, style: cookie, schema: *text }
      requestBody:
        content: { application/x-www-form-urlencoded: { schema: { type: object } } }
      responses:
        <<: *done
        "200": { description: Found, content: { text/csv: {}, application/json: {} } }
        4XX: { description: Refused, content: { application/problem+json: {} } }
  /note:
    put:
      operationId: putNote
      requestBody:
        content:
          text/plain: { schema: *text }
          application/json: { schema: { type: object, required: [text], properties: { text: *text } } }
      responses: *done
  /image:
    put:
      operationId: putImage
      requestBody: { required: true, content: { image/*: {} } }
      responses: *done
  /uploads:
    servers: [{ url: https://uploads.example }]
    get: { operationId: listUploads, responses: *done }
    delete: { operationId: clearUploads, servers: [{ url: /admin }], responses: *done }
  /repeated:
    get: { operationId: repeated, servers: [*main], responses: *done }
  /public:
    get: { operationId: public, responses: *done }
  /either:
    get: { operationId: either, security: [{ bearer: [] }, { basic: [] }], responses: *done }
  /keys:
    get:
      operationId: keys
      security: [{ header: [], query: [], cookie: [] }, { bearer: [] }]
      responses: *done
  /optional:
    get: { operationId: optional, security: [{}, { certificate: [] }, { bearer: [] }], responses: *done }
  /scoped:
    get: { operationId: scoped, security: [{ oauth: [read, write] }], responses: *done }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
    header: { type: apiKey, in: header, name: X-Key }
    query: { type: apiKey, in: query, name: key }
    cookie: { type: apiKey, in: cookie, name: session }
    certificate: { type: mutualTLS }
    oauth:
      type: oauth2
      flows:
        clientCredentials: { tokenUrl: https://shop.example/token, scopes: { read: "", write: "" } }
