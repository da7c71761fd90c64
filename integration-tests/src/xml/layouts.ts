export interface XmlCase {
  title: string
  schema: object
  /** Each document is read as its value, and is what that value is written as. */
  both?: [document: string, value: unknown][]
  reads?: [document: string, value: unknown][]
  /** Each with the path of the issue, and a part of its message. */
  refuses?: [document: string, path: (string | number)[], message: string][]
}

const string = { type: "string" }
const integer = { type: "integer" }
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const as = (nodeType: string, schema: object, xml = {}) => ({ ...schema, xml: { nodeType, ...xml } })
const named = (name: string, schema: object, xml = {}) => ({ ...schema, xml: { name, ...xml } })
const list = (items: object) => ({ type: "array", items })
const object = (properties: object, ...required: string[]) => ({ type: "object", required, properties })
const root = (properties: object, ...required: string[]) => named("r", object(properties, ...required))

export const SCHEMAS = {
  Address: object({ city: string }),
  Addresses: list(ref("Address")),
  Tree: named("tree", object({ id: as("attribute", integer), kids: list(ref("Tree")) })),
  Cat: object({ kind: as("attribute", string), age: integer }, "kind"),
  Dog: object({ kind: as("attribute", string), age: string }, "kind"),
  Page: as("none", object({ content: as("cdata", string) })),
  Sum: named("e", {
    oneOf: [object({ e: ref("Sum"), a: integer }, "a"), object({ e: ref("Sum"), b: integer }, "b")],
  }),
}

export const XML_CASES: XmlCase[] = [
  {
    title: "scalars",
    schema: root({ s: string, n: { type: "number" }, b: { type: "boolean" }, a: as("attribute", string) }),
    both: [
      ["<r><s> 007 </s><n>-1.5</n><b>true</b></r>", { s: " 007 ", n: -1.5, b: true }],
      [
        '<r a="&quot;&lt;&#9;&#10;"><s>&lt;/s&gt;&amp;amp;]]&gt;&#13;</s></r>',
        { s: "</s>&amp;]]>\r", a: '"<\t\n' },
      ],
      ["<r><s/></r>", { s: "" }],
    ],
    reads: [
      ["<r>\n <n> +03 </n>\n <!-- c --><b>0</b><?pi?><other><x/></other></r>", { n: 3, b: false }],
      ["<r><s>a<!-- c -->b<![CDATA[<c>]]></s><a>element</a></r>", { s: "ab<c>" }],
    ],
    refuses: [
      ["<r><n>0x10</n></r>", ["n"], "must be a number"],
      ["<r><n/></r>", ["n"], "must be a number"],
      ["<r><s>a</s><s>b</s></r>", ["s"], "must be a string"],
      ["<r><s>a<b/></s></r>", ["s"], "must be a string"],
      ["<r>text</r>", [], "must be an object"],
      ["<other/>", [], "must have r as its root"],
      ["<r><s>&e;</s></r>", [], "must be well-formed XML (line 1"],
      ["<r/><r/>", [], "well-formed"],
      ["<r><p:s/></r>", [], "well-formed"],
      ["<!DOCTYPE r><r/>", [], "must not have a DOCTYPE"],
    ],
  },
  {
    title: "a date",
    schema: root({ on: { type: "string", format: "date" } }),
    reads: [["<r><on>\n  2024-02-29\n</on></r>", { on: "2024-02-29" }]],
  },
  {
    title: "white space in a simple value",
    schema: root({
      nil: { type: ["string", "null"] },
      size: { enum: ["S", " M"] },
      id: { type: "string", format: "uuid" },
      data: { type: "string", format: "byte" },
      text: { type: "string" },
    }),
    reads: [
      ['<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><nil i:nil=" true "/></r>', { nil: null }],
      ["<r><size>\n  S\n</size></r>", { size: "S" }],
      ["<r><size> M</size><text> a </text></r>", { size: " M", text: " a " }],
      [
        "<r><id> 123e4567-e89b-42d3-a456-426614174000 </id></r>",
        { id: "123e4567-e89b-42d3-a456-426614174000" },
      ],
      ["<r><data>\n  YWJj\n  ZA==\n</data></r>", { data: "YWJjZA==" }],
    ],
  },
  {
    title: "a closed object",
    schema: { ...root({ id: as("attribute", integer) }), additionalProperties: false },
    refuses: [
      ["<r><x/></r>", ["x"], ""],
      ['<r x="1"/>', ["@x"], ""],
      ["<r><id>1</id></r>", ["<id>"], ""],
    ],
  },
  {
    title: "lists",
    schema: root(
      {
        bare: named("ignored", list(named("b", integer))),
        same: as("element", list(string)),
        wrapped: as("element", list(named("w", integer)), { name: "all" }),
        grid: list(list(integer)),
      },
      "bare",
    ),
    both: [
      ["<r><b>1</b><same><same>a</same></same><all/></r>", { bare: [1], same: ["a"], wrapped: [] }],
      ["<r><grid><grid>1</grid><grid>2</grid></grid><grid/></r>", { bare: [], grid: [[1, 2], []] }],
    ],
    reads: [["<r><b>1</b><all> <w>2</w> </all><b>3</b></r>", { bare: [1, 3], wrapped: [2] }]],
    refuses: [
      ["<r><all><w>1</w><x>2</x></all></r>", ["wrapped", 1], "must be an element that its list declares"],
    ],
  },
  {
    title: "namespaces",
    schema: named(
      "r",
      object({
        own: string,
        foreign: named("own", string, { namespace: "urn:b", prefix: "b" }),
        id: as("attribute", integer, { prefix: "b" }),
        lang: as("attribute", string, { name: "xml:lang" }),
      }),
      { namespace: "urn:a" },
    ),
    both: [
      [
        '<r xmlns="urn:a" xmlns:b="urn:b" b:id="1" xml:lang="en"><own>x</own><b:own xmlns:b="urn:b">y</b:own></r>',
        { own: "x", foreign: "y", id: 1, lang: "en" },
      ],
    ],
    reads: [
      [
        '<b:r xmlns:b="urn:a" id="1"><b:own>x</b:own><own xmlns="urn:b">y</own></b:r>',
        { own: "x", foreign: "y" },
      ],
      ['<r xmlns="urn:a"><b:own xmlns:b="urn:other">x</b:own></r>', {}],
      ['<r xmlns="urn:a"><x xmlns="urn:b"/><own>x</own></r>', { own: "x" }],
    ],
    refuses: [["<r/>", [], "must have r (in urn:a) as its root"]],
  },
  {
    title: "text beside attributes",
    schema: root({ unit: as("attribute", string), value: as("text", integer) }, "value"),
    both: [['<r unit="m">42</r>', { unit: "m", value: 42 }]],
  },
  {
    title: "CDATA, in a component without a node",
    schema: as("element", ref("Page"), { name: "stored" }),
    both: [["<stored><![CDATA[<p>]]]]><![CDATA[>]]>&#13;<![CDATA[]]></stored>", { content: "<p>]]>\r" }]],
    reads: [["<stored>\n  <![CDATA[ a ]]>\n</stored>", { content: " a " }]],
  },
  {
    title: "an object without a node",
    schema: root({ at: as("none", object({ x: as("attribute", integer), y: integer })) }),
    both: [['<r x="1"><y>2</y></r>', { at: { x: 1, y: 2 } }]],
  },
  {
    title: "text and elements in order",
    schema: as(
      "element",
      { type: "array", prefixItems: [as("text", string), named("n", integer), as("text", string)] },
      { name: "r" },
    ),
    both: [["<r>before <n>1</n> after</r>", ["before ", 1, " after"]]],
  },
  {
    title: "null",
    schema: root(
      { a: as("attribute", { type: ["integer", "null"] }), e: { type: ["object", "null"] }, s: string },
      "a",
    ),
    both: [
      [`<r><e ${XSI} xsi:nil="true"/></r>`, { a: null, e: null }],
      ['<r a="1"><e/></r>', { a: 1, e: {} }],
    ],
    refuses: [[`<r ${XSI}><s xsi:nil="true"/></r>`, ["s"], "must be a string"]],
  },
  {
    title: "references",
    schema: root({ billing: ref("Address"), shipping: ref("Address"), top: ref("Tree") }),
    both: [
      [
        '<r><billing><city>a</city></billing><shipping/><tree id="1"><tree><tree id="3"/></tree></tree></r>',
        { billing: { city: "a" }, shipping: {}, top: { id: 1, kids: [{ kids: [{ id: 3 }] }] } },
      ],
    ],
  },
  {
    title: "lists whose items would have one name",
    schema: root({ past: list(ref("Address")), next: list(ref("Address")), all: ref("Addresses") }),
    both: [["<r><past/><next/><next/><all><Address/></all></r>", { past: [{}], next: [{}, {}], all: [{}] }]],
  },
  {
    title: "a list at the root",
    schema: list(ref("Address")),
    reads: [["<any><Address><city>a</city></Address></any>", [{ city: "a" }]]],
  },
  {
    title: "unions",
    schema: root({
      pets: list({
        oneOf: [ref("Cat"), ref("Dog")],
        discriminator: { propertyName: "kind" },
        xml: { name: "pet" },
      }),
      codes: list({ oneOf: [string, integer] }),
      shapes: list({ oneOf: [named("dot", object({ x: integer }, "x")), named("word", string)] }),
    }),
    both: [
      [
        '<r><pet kind="Dog"><age>1</age></pet><pet kind="Cat"><age>1</age></pet></r>',
        {
          pets: [
            { kind: "Dog", age: "1" },
            { kind: "Cat", age: 1 },
          ],
        },
      ],
      ["<r><codes>7</codes><codes>007</codes></r>", { codes: [7, "007"] }],
      ["<r><word>1</word><dot><x>1</x></dot><word/></r>", { shapes: ["1", { x: 1 }, ""] }],
    ],
    refuses: [['<r><pet kind="Eel"/></r>', ["pets", 0, "kind"], "Cat"]],
  },
  {
    title: "unions in unions, in linear time",
    schema: ref("Sum"),
    both: [
      [
        `${"<e>".repeat(60)}${"<b>1</b></e>".repeat(60)}`,
        Array.from({ length: 59 }).reduce((e) => ({ e, b: 1 }), { b: 1 }),
      ],
    ],
    refuses: [["<e>".repeat(201), [], "must be nested at most 200 levels deep"]],
  },
  {
    title: "properties beside a union",
    schema: {
      ...root({ id: as("attribute", integer) }),
      oneOf: [object({ n: integer }, "n"), object({ on: { type: "boolean" } }, "on")],
    },
    both: [['<r id="1"><on>true</on></r>', { id: 1, on: true }]],
  },
  {
    title: "a map, whose keys need not be names",
    schema: named("r", { type: "object", additionalProperties: integer }),
    both: [
      [
        "<r><a>1</a><_x003C_b_x0020_c_x003E_>2</_x003C_b_x0020_c_x003E_><_x005F_x0041_>3</_x005F_x0041_><__proto__>4</__proto__></r>",
        JSON.parse('{"a":1,"<b c>":2,"_x0041_":3,"__proto__":4}'),
      ],
    ],
  },
  {
    title: "a value of no type",
    schema: root({ free: {} }),
    both: [["<r><free><a>1</a><b>x</b><b>y</b></free></r>", { free: { a: "1", b: ["x", "y"] } }]],
  },
]
