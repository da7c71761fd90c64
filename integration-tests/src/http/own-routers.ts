// For the frameworks whose own routers get the operations' routes.
import { done, integer, json, object, ok, string } from "./api.ts"

const get = (operationId, ...names) => ({
  get: {
    operationId,
    responses: done,
    parameters: names.map((name) => ({ name, in: "path", required: true, schema: string })),
  },
})
const pet = json(object({ id: integer, name: string }))

export const description = {
  paths: {
    "/pets": {
      ...get("listPets"),
      post: { operationId: "addPet", requestBody: { content: pet }, responses: { ...done, ...ok(pet) } },
    },
    "/pets/{id}": get("getPet", "id"),
    "/pets/{id}:feed": get("feedPet", "id"),
    "/pets/{pet-id}/(all)*": get("odd", "pet-id"),
    "/files/{key+}/info": get("fileInfo", "key"),
    "/@me": get("me"),
    "/": get("root"),
    "/dir/": get("dir"),
    "/admin/{kind}/{id}": get("admin", "kind", "id"),
    "/{team}/members/all": get("members", "team"),
  },
}

/** Paths with their operations and variables. Neither router would find most of them by itself. */
export const routes = [
  ["/pets/7", "getPet", { id: "7" }],
  [`/pets/${"7".repeat(300)}`, "getPet", { id: "7".repeat(300) }],
  ["/pets/7:feed", "feedPet", { id: "7" }],
  ["/pets/7/(all)*", "odd", { "pet-id": "7" }],
  ["/files/a/b/info", "fileInfo", { key: "a/b" }],
  ["/@me", "me", {}],
  ["/dir/", "dir", {}],
  ["/admin/members/all", "members", { team: "admin" }],
  ["/admin/members/1", "admin", { kind: "members", id: "1" }],
]
