about: A default that is a listed integer beyond 2^53 is filled in with all its digits, without a type mapping.
files:
  # As text, since a case is parsed into numbers.
  shard.yaml: "{ type: integer, enum: [1, 9007199254740993], default: 9007199254740993 }"
paths:
  /things:
    post:
      operationId: addThing
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, properties: { shard: { $ref: shard.yaml } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: POST, url: /things, json: {} }
    expect: { input: { body: { shard: { $bigint: "9007199254740993" } } } }
  - request: { method: POST, url: /things, json: { shard: 1 } }
    expect: { input: { body: { shard: 1 } } }
