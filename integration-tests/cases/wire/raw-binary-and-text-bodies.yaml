about: Binary and plain text bodies reach the handler unparsed, even when their bytes happen to look like JSON.
openapi: 3.0.3
paths:
  "/firmware":
    put:
      operationId: storeFirmware
      requestBody:
        required: true
        content:
          application/octet-stream: { schema: { type: string, format: binary } }
      responses: { "204": { description: Done } }
  "/banner":
    put:
      operationId: storeBanner
      requestBody:
        required: true
        content:
          "image/*": { schema: { type: string, format: binary } }
      responses: { "204": { description: Done } }
  "/motto":
    put:
      operationId: storeMotto
      requestBody:
        required: true
        content:
          text/plain: { schema: { type: string } }
      responses: { "204": { description: Done } }
exchanges:
  - request:
      { method: PUT, url: "/firmware", headers: { content-type: application/octet-stream }, text: '{"a": 1}' }
    expect: { operation: storeFirmware, input: { body: { $file: { text: '{"a": 1}' } } } }
  - request: { method: PUT, url: "/banner", headers: { content-type: image/png }, text: "pixels" }
    expect: { operation: storeBanner, input: { body: { $file: { text: pixels } } } }
  - request: { method: PUT, url: "/banner", headers: { content-type: audio/ogg }, text: "sound" }
    expect: { status: 415 }
  - request: { method: PUT, url: "/motto", headers: { content-type: text/plain }, text: "42" }
    expect: { operation: storeMotto, input: { body: "42" } }
  - request:
      {
        method: PUT,
        url: "/motto",
        headers: { content-type: "text/plain; charset=utf-8" },
        text: " d\u00e9j\u00e0 a+b%20\n",
      }
    expect: { operation: storeMotto, input: { body: " d\u00e9j\u00e0 a+b%20\n" } }
