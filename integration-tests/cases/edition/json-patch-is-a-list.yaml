about: A JSON Patch is a list, also where one schema of type object stands for several kinds of patch.
flags: [--edition, "2"]
swagger: "2.0"
paths:
  /things:
    patch:
      {
        operationId: putThing,
        consumes: [application/json-patch+json, application/merge-patch+json],
        parameters: [{ name: body, in: body, required: true, schema: { type: object } }],
        responses: { "204": { description: Done } },
      }
exchanges:
  - request:
      {
        method: PATCH,
        url: /things,
        headers: { content-type: application/json-patch+json },
        json: [{ op: remove, path: /a }],
      }
    expect: { input: { body: [{ op: remove, path: /a }] } }
  - request:
      {
        method: PATCH,
        url: /things,
        headers: { content-type: application/merge-patch+json },
        json: { a: null },
      }
    expect: { input: { body: { a: null } } }
