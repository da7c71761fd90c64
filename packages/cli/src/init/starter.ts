/** What a project starts from when it has no description yet. */
export const starterDescription: string = `openapi: 3.1.0
info:
  title: Notes
  version: 0.1.0
paths:
  /notes:
    get:
      operationId: listNotes
      summary: Lists the notes.
      responses:
        "200":
          description: All notes.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Note"
    post:
      operationId: createNote
      summary: Creates a note.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Note"
      responses:
        "201":
          description: The new note.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Note"
components:
  schemas:
    Note:
      type: object
      required: [id, text]
      properties:
        id:
          type: integer
          readOnly: true
        text:
          type: string
          minLength: 1
`
