import path from "node:path"
import type { Dependencies } from "./dependencies.ts"

const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`

export function packageJson(folder: string, dependencies: Dependencies): string {
  const words = path
    .basename(folder)
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return json({
    name: words?.join("-") ?? "api",
    private: true,
    type: "module",
    scripts: {
      generate: "routewright",
      build: "routewright && tsc",
      dev: "tsx watch src/server.ts",
      start: "tsx src/server.ts",
    },
    ...dependencies,
  })
}

export function tsconfigJson(output: string): string {
  return json({
    compilerOptions: {
      target: "es2022",
      module: "nodenext",
      types: ["node"],
      strict: true,
      skipLibCheck: true,
      rootDir: output.startsWith("src/") ? "src" : ".",
      outDir: "dist",
    },
    include: ["src"],
  })
}

export const gitignore: string = "node_modules\ndist\n"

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
