about: Every combination of location, style, explode and value kind that OpenAPI defines is decoded.
openapi: 3.1.0
paths:
  /pathMatrixScalar/{size}:
    {
      get:
        {
          operationId: pathMatrixScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathMatrixList/{size}:
    {
      get:
        {
          operationId: pathMatrixList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathMatrixObject/{size}:
    {
      get:
        {
          operationId: pathMatrixObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathMatrixExplodedScalar/{size}:
    {
      get:
        {
          operationId: pathMatrixExplodedScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: true,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathMatrixExplodedList/{size}:
    {
      get:
        {
          operationId: pathMatrixExplodedList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: true,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathMatrixExplodedObject/{size}:
    {
      get:
        {
          operationId: pathMatrixExplodedObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: matrix,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelScalar/{size}:
    {
      get:
        {
          operationId: pathLabelScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelList/{size}:
    {
      get:
        {
          operationId: pathLabelList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelObject/{size}:
    {
      get:
        {
          operationId: pathLabelObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelExplodedScalar/{size}:
    {
      get:
        {
          operationId: pathLabelExplodedScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: true,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelExplodedList/{size}:
    {
      get:
        {
          operationId: pathLabelExplodedList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: true,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathLabelExplodedObject/{size}:
    {
      get:
        {
          operationId: pathLabelExplodedObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: label,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleScalar/{size}:
    {
      get:
        {
          operationId: pathSimpleScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleList/{size}:
    {
      get:
        {
          operationId: pathSimpleList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleObject/{size}:
    {
      get:
        {
          operationId: pathSimpleObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleExplodedScalar/{size}:
    {
      get:
        {
          operationId: pathSimpleExplodedScalar,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleExplodedList/{size}:
    {
      get:
        {
          operationId: pathSimpleExplodedList,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /pathSimpleExplodedObject/{size}:
    {
      get:
        {
          operationId: pathSimpleExplodedObject,
          parameters:
            [
              {
                name: size,
                in: path,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleScalar:
    {
      get:
        {
          operationId: headerSimpleScalar,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleList:
    {
      get:
        {
          operationId: headerSimpleList,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleObject:
    {
      get:
        {
          operationId: headerSimpleObject,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleExplodedScalar:
    {
      get:
        {
          operationId: headerSimpleExplodedScalar,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleExplodedList:
    {
      get:
        {
          operationId: headerSimpleExplodedList,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /headerSimpleExplodedObject:
    {
      get:
        {
          operationId: headerSimpleExplodedObject,
          parameters:
            [
              {
                name: size,
                in: header,
                required: true,
                style: simple,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormScalar:
    {
      get:
        {
          operationId: queryFormScalar,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormList:
    {
      get:
        {
          operationId: queryFormList,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormObject:
    {
      get:
        {
          operationId: queryFormObject,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormExplodedScalar:
    {
      get:
        {
          operationId: queryFormExplodedScalar,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: true,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormExplodedList:
    {
      get:
        {
          operationId: queryFormExplodedList,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: true,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryFormExplodedObject:
    {
      get:
        {
          operationId: queryFormExplodedObject,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: form,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /querySpaceDelimitedList:
    {
      get:
        {
          operationId: querySpaceDelimitedList,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: spaceDelimited,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /querySpaceDelimitedObject:
    {
      get:
        {
          operationId: querySpaceDelimitedObject,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: spaceDelimited,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryPipeDelimitedList:
    {
      get:
        {
          operationId: queryPipeDelimitedList,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: pipeDelimited,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryPipeDelimitedObject:
    {
      get:
        {
          operationId: queryPipeDelimitedObject,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: pipeDelimited,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /queryDeepObjectExplodedObject:
    {
      get:
        {
          operationId: queryDeepObjectExplodedObject,
          parameters:
            [
              {
                name: size,
                in: query,
                required: true,
                style: deepObject,
                explode: true,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /cookieFormScalar:
    {
      get:
        {
          operationId: cookieFormScalar,
          parameters:
            [
              {
                name: size,
                in: cookie,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/Scalar" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /cookieFormList:
    {
      get:
        {
          operationId: cookieFormList,
          parameters:
            [
              {
                name: size,
                in: cookie,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/List" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
  /cookieFormObject:
    {
      get:
        {
          operationId: cookieFormObject,
          parameters:
            [
              {
                name: size,
                in: cookie,
                required: true,
                style: form,
                explode: false,
                schema: { $ref: "#/components/schemas/Object" },
              },
            ],
          responses: { "204": { description: Done } },
        },
    }
components:
  schemas:
    Scalar: { type: integer }
    List: { type: array, items: { type: integer } }
    Object: { type: object, properties: { w: { type: integer }, h: { type: integer } } }
exchanges:
  - request: { method: GET, url: /pathMatrixScalar/;size=7 }
    expect: { operation: pathMatrixScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: "/pathMatrixList/;size=1,2,3" }
    expect: { operation: pathMatrixList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/pathMatrixObject/;size=w,4,h,5" }
    expect: { operation: pathMatrixObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /pathMatrixExplodedScalar/;size=7 }
    expect: { operation: pathMatrixExplodedScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: /pathMatrixExplodedList/;size=1;size=2;size=3 }
    expect: { operation: pathMatrixExplodedList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: /pathMatrixExplodedObject/;w=4;h=5 }
    expect: { operation: pathMatrixExplodedObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /pathLabelScalar/.7 }
    expect: { operation: pathLabelScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: "/pathLabelList/.1,2,3" }
    expect: { operation: pathLabelList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/pathLabelObject/.w,4,h,5" }
    expect: { operation: pathLabelObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /pathLabelExplodedScalar/.7 }
    expect: { operation: pathLabelExplodedScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: /pathLabelExplodedList/.1.2.3 }
    expect: { operation: pathLabelExplodedList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: /pathLabelExplodedObject/.w=4.h=5 }
    expect: { operation: pathLabelExplodedObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /pathSimpleScalar/7 }
    expect: { operation: pathSimpleScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: "/pathSimpleList/1,2,3" }
    expect: { operation: pathSimpleList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/pathSimpleObject/w,4,h,5" }
    expect: { operation: pathSimpleObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /pathSimpleExplodedScalar/7 }
    expect: { operation: pathSimpleExplodedScalar, input: { params: { size: 7 } } }
  - request: { method: GET, url: "/pathSimpleExplodedList/1,2,3" }
    expect: { operation: pathSimpleExplodedList, input: { params: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/pathSimpleExplodedObject/w=4,h=5" }
    expect: { operation: pathSimpleExplodedObject, input: { params: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /headerSimpleScalar, headers: { size: "7" } }
    expect: { operation: headerSimpleScalar, input: { headers: { size: 7 } } }
  - request: { method: GET, url: /headerSimpleList, headers: { size: "1,2,3" } }
    expect: { operation: headerSimpleList, input: { headers: { size: [1, 2, 3] } } }
  - request: { method: GET, url: /headerSimpleObject, headers: { size: "w,4,h,5" } }
    expect: { operation: headerSimpleObject, input: { headers: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /headerSimpleExplodedScalar, headers: { size: "7" } }
    expect: { operation: headerSimpleExplodedScalar, input: { headers: { size: 7 } } }
  - request: { method: GET, url: /headerSimpleExplodedList, headers: { size: "1,2,3" } }
    expect: { operation: headerSimpleExplodedList, input: { headers: { size: [1, 2, 3] } } }
  - request: { method: GET, url: /headerSimpleExplodedObject, headers: { size: "w=4,h=5" } }
    expect: { operation: headerSimpleExplodedObject, input: { headers: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: "/queryFormScalar?size=7" }
    expect: { operation: queryFormScalar, input: { query: { size: 7 } } }
  - request: { method: GET, url: "/queryFormList?size=1,2,3" }
    expect: { operation: queryFormList, input: { query: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/queryFormObject?size=w,4,h,5" }
    expect: { operation: queryFormObject, input: { query: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: "/queryFormExplodedScalar?size=7" }
    expect: { operation: queryFormExplodedScalar, input: { query: { size: 7 } } }
  - request: { method: GET, url: "/queryFormExplodedList?size=1&size=2&size=3" }
    expect: { operation: queryFormExplodedList, input: { query: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/queryFormExplodedObject?w=4&h=5" }
    expect: { operation: queryFormExplodedObject, input: { query: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: "/querySpaceDelimitedList?size=1%202%203" }
    expect: { operation: querySpaceDelimitedList, input: { query: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/querySpaceDelimitedObject?size=w%204%20h%205" }
    expect: { operation: querySpaceDelimitedObject, input: { query: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: "/queryPipeDelimitedList?size=1%7C2%7C3" }
    expect: { operation: queryPipeDelimitedList, input: { query: { size: [1, 2, 3] } } }
  - request: { method: GET, url: "/queryPipeDelimitedObject?size=w%7C4%7Ch%7C5" }
    expect: { operation: queryPipeDelimitedObject, input: { query: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: "/queryDeepObjectExplodedObject?size%5Bw%5D=4&size%5Bh%5D=5" }
    expect: { operation: queryDeepObjectExplodedObject, input: { query: { size: { w: 4, h: 5 } } } }
  - request: { method: GET, url: /cookieFormScalar, headers: { cookie: size=7 } }
    expect: { operation: cookieFormScalar, input: { cookies: { size: 7 } } }
  - request: { method: GET, url: /cookieFormList, headers: { cookie: "size=1,2,3" } }
    expect: { operation: cookieFormList, input: { cookies: { size: [1, 2, 3] } } }
  - request: { method: GET, url: /cookieFormObject, headers: { cookie: "size=w,4,h,5" } }
    expect: { operation: cookieFormObject, input: { cookies: { size: { w: 4, h: 5 } } } }
