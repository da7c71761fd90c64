about: The XML Object says what is an attribute and how lists are wrapped. One item is still a list, and text stays text in both directions.
flags: [--xml-bodies, objects]
openapi: 3.0.3
paths:
  "/things":
    post:
      operationId: send
      requestBody:
        { required: true, content: { application/xml: { schema: { $ref: "#/components/schemas/Shelf" } } } }
      responses: { "204": { description: Done } }
  "/shelf":
    get:
      operationId: show
      responses:
        {
          "200":
            {
              description: It,
              content: { application/xml: { schema: { $ref: "#/components/schemas/Shelf" } } },
            },
        }
components:
  schemas:
    Shelf:
      type: object
      xml: { name: shelf }
      required: [id]
      properties:
        id: { type: integer, xml: { attribute: true } }
        label: { type: string }
        books: { type: array, xml: { wrapped: true }, items: { type: string, xml: { name: book } } }
        tags: { type: array, items: { type: string, xml: { name: tag } } }
exchanges:
  - request:
      {
        method: POST,
        url: "/things",
        headers: { content-type: application/xml },
        text: '<?xml version="1.0"?><shelf id="3"><label>007 &amp; <![CDATA[<b>]]></label><books><book>A</book></books><tag>x</tag><tag>y</tag></shelf>',
      }
    expect: { input: { body: { id: 3, label: "007 & <b>", books: [A], tags: [x, y] } } }
  - request:
      {
        method: POST,
        url: "/things",
        headers: { content-type: application/xml },
        text: '<!DOCTYPE shelf [<!ENTITY e "x">]><shelf id="3"><label>&e;</label></shelf>',
      }
    expect: { status: 400 }
  - request: { method: GET, url: "/shelf" }
    reply: { status: 200, body: { id: 3, label: "a<b", books: [A] } }
    expect:
      {
        status: 200,
        matches: '<shelf id="3">\s*<label>a&lt;b</label>\s*<books>\s*<book>A</book>\s*</books>\s*</shelf>',
      }
