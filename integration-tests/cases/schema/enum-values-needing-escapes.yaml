about: Enum members and defaults containing quotes, backslashes, line breaks, backticks or template markers compile and match character for character.
openapi: 3.0.3
paths:
  /stamps:
    post:
      operationId: pressStamps
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Stamps" }
      responses:
        "204": { description: Done }
components:
  schemas:
    Mark:
      type: string
      enum: ["baker's", '6" nail', "tail\\", "a\\nb", "two\nlines", "`tick`", "${slot}", "*/", "", "<", ">"]
    Stamps:
      type: object
      properties:
        marks: { type: array, items: { $ref: "#/components/schemas/Mark" } }
        caption: { type: string, default: "it's \"${slot}\" in `C:\\tmp` */" }
exchanges:
  - request:
      {
        method: POST,
        url: /stamps,
        json:
          {
            marks:
              [
                "baker's",
                '6" nail',
                "tail\\",
                "a\\nb",
                "two\nlines",
                "`tick`",
                "${slot}",
                "*/",
                "",
                "<",
                ">",
              ],
            caption: plain,
          },
      }
    expect:
      {
        operation: pressStamps,
        input:
          {
            body:
              {
                marks:
                  [
                    "baker's",
                    '6" nail',
                    "tail\\",
                    "a\\nb",
                    "two\nlines",
                    "`tick`",
                    "${slot}",
                    "*/",
                    "",
                    "<",
                    ">",
                  ],
                caption: plain,
              },
          },
      }
  - request: { method: POST, url: /stamps, json: {} }
    expect: { operation: pressStamps, input: { body: { caption: "it's \"${slot}\" in `C:\\tmp` */" } } }
  - request: { method: POST, url: /stamps, json: { marks: ["a\nb"] } }
    expect: { status: 400 }
  - request: { method: POST, url: /stamps, json: { marks: ["tail\\\\"] } }
    expect: { status: 400 }
  - request: { method: POST, url: /stamps, json: { marks: [bakers] } }
    expect: { status: 400 }
