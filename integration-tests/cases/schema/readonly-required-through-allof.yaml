about: A readOnly property inherited through allOf and required by the outer schema is not required in requests, is dropped from them, and stays required in responses.
openapi: 3.0.3
paths:
  /plots:
    post:
      operationId: claimPlot
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Plot" }
      responses:
        "204": { description: Done }
  /plots/mine:
    get:
      operationId: getMyPlot
      responses:
        "200":
          description: Found
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Plot" }
components:
  schemas:
    PlotFields:
      type: object
      properties:
        plotNumber: { type: integer, readOnly: true }
        crop: { type: string }
    Plot:
      type: object
      required: [plotNumber, crop]
      allOf:
        - { $ref: "#/components/schemas/PlotFields" }
exchanges:
  - request: { method: POST, url: /plots, json: { crop: leeks } }
    expect: { operation: claimPlot, input: { body: { crop: leeks } } }
  - request: { method: POST, url: /plots, json: { plotNumber: 8, crop: leeks } }
    expect: { operation: claimPlot, input: { body: { crop: leeks } } }
  - request: { method: POST, url: /plots, json: { plotNumber: 8 } }
    expect: { status: 400 }
  - request: { method: GET, url: /plots/mine }
    reply: { status: 200, body: { plotNumber: 8, crop: leeks } }
    expect: { status: 200, json: { plotNumber: 8, crop: leeks } }
  - request: { method: GET, url: /plots/mine }
    reply: { status: 200, body: { crop: leeks } }
    expect: { status: 500 }
