about: A comma-separated query list is split on literal commas first and only then are its items percent-decoded, once.
openapi: 3.0.3
paths:
  "/routes":
    get:
      operationId: findRoutes
      parameters:
        - {
            name: stops,
            in: query,
            style: form,
            explode: false,
            schema: { type: array, items: { type: string } },
          }
        - { name: via, in: query, schema: { type: array, items: { type: string } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/routes?stops=mill,quay" }
    expect: { operation: findRoutes, input: { query: { stops: [mill, quay] } } }
  - request: { method: GET, url: "/routes?stops=mill,quay%2Ceast" }
    expect: { operation: findRoutes, input: { query: { stops: [mill, "quay,east"] } } }
  - request: { method: GET, url: "/routes?stops=mill" }
    expect: { operation: findRoutes, input: { query: { stops: [mill] } } }
  - request: { method: GET, url: "/routes?stops=old%20mill,a%2Bb%26c,x%252Cz" }
    expect: { operation: findRoutes, input: { query: { stops: ["old mill", "a+b&c", "x%2Cz"] } } }
  - request: { method: GET, url: "/routes?via=quay%2Ceast" }
    expect: { operation: findRoutes, input: { query: { via: ["quay,east"] } } }
