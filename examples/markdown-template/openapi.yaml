openapi: 3.1.0
info:
  title: Library
  version: 1.0.0
  description: Lends books.
paths:
  /books:
    get:
      operationId: listBooks
      summary: Lists the books.
      parameters:
        - name: state
          in: query
          description: Only books in this state.
          schema: { enum: [available, lent] }
      responses:
        "200":
          description: The books.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Book" } }
    post:
      operationId: addBook
      summary: Adds a book.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Book" }
      responses:
        "204": { description: Added. }
        "409": { description: The library already has it. }
components:
  schemas:
    Book:
      type: object
      required: [isbn, title]
      properties:
        isbn: { type: string, description: Thirteen digits. }
        title: { type: string }
        year: { type: [integer, "null"] }
