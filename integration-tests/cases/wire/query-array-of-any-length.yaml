about: A repeated-key query array reaches the handler as an array whether it holds one item, two or a few dozen.
openapi: 3.0.3
paths:
  "/parcels":
    get:
      operationId: listParcels
      parameters:
        - { name: depot, in: query, schema: { type: array, items: { type: string } } }
        - { name: bay, in: query, schema: { type: array, items: { type: integer } } }
      responses: { "204": { description: Done } }
exchanges:
  - request: { method: GET, url: "/parcels?depot=north" }
    expect: { operation: listParcels, input: { query: { depot: [north] } } }
  - request: { method: GET, url: "/parcels?bay=4" }
    expect: { operation: listParcels, input: { query: { bay: [4] } } }
  - request: { method: GET, url: "/parcels?depot=north&bay=4&depot=south" }
    expect: { operation: listParcels, input: { query: { depot: [north, south], bay: [4] } } }
  - request:
      {
        method: GET,
        url: "/parcels?bay=1&bay=2&bay=3&bay=4&bay=5&bay=6&bay=7&bay=8&bay=9&bay=10&bay=11&bay=12&bay=13&bay=14&bay=15&bay=16&bay=17&bay=18&bay=19&bay=20&bay=21&bay=22&bay=23&bay=24&bay=25",
      }
    expect:
      {
        operation: listParcels,
        input:
          {
            query:
              {
                bay:
                  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25],
              },
          },
      }
  - request: { method: GET, url: "/parcels" }
    expect: { operation: listParcels, input: { query: {} } }
  - request: { method: GET, url: "/parcels?bay=4&bay=five" }
    expect: { status: 400 }
