openapi: 3.0.3
info: { title: In the shape of GitHub's API, version: "1" }
servers: [{ url: "https://api.github.com" }]
paths:
  /repos/{owner}/{repo}/issues:
    parameters:
      - &owner { name: owner, in: path, required: true, schema: { type: string } }
      - &repo { name: repo, in: path, required: true, schema: { type: string } }
    get:
      operationId: issues/list-for-repo
      parameters:
        - { name: per_page, in: query, schema: { type: integer } }
        - { name: page, in: query, schema: { type: integer } }
      responses:
        "200":
          description: A page
          headers:
            Link:
              schema: { type: string }
              example: <https://api.github.com/things?page=2>; rel="next", <https://api.github.com/things?page=9>; rel="last"
          content:
            application/json: { schema: { type: array, items: { $ref: "#/components/schemas/issue" } } }
    post:
      operationId: issues/create
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [title], properties: { title: { type: string } } }
      responses:
        "201":
          description: Created
          headers:
            Location: { schema: { type: string }, example: "https://api.github.com/repos/ada/boats/issues/7" }
          content: { application/json: { schema: { $ref: "#/components/schemas/issue" } } }
        "422":
          description: Invalid
          content:
            application/json:
              schema:
                type: object
                required: [message, documentation_url]
                properties:
                  message: { type: string }
                  documentation_url: { type: string }
                  errors: { type: array, items: { type: object, properties: { message: { type: string } } } }
  /repos/{owner}/{repo}/issues/{issue_number}:
    get:
      operationId: issues/get
      parameters: [*owner, *repo, { name: issue_number, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: The issue
          content: { application/json: { schema: { $ref: "#/components/schemas/issue" } } }
  /octocat:
    get:
      operationId: meta/get-octocat
      responses:
        "200":
          description: A drawing
          content: { application/octocat-stream: { schema: { type: string }, example: "=^.^=" } }
components:
  schemas:
    issue:
      type: object
      required: [number, title, url]
      properties:
        number: { type: integer }
        title: { type: string }
        url: { type: string, format: uri, example: "https://api.github.com/repos/ada/boats/issues/7" }
