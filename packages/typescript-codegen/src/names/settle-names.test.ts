import { expect, test } from "vitest"
import { settleNames } from "./settle-names.ts"

function settle(parts, filenameConvention = "kebab-case") {
  const input = { operations: [], webhooks: [], groups: [], schemas: [], ...parts }
  return settleNames(input, { filenameConvention }, ["Implementation"])
}

test.each([
  [["repos/list-for-org"], ["reposListForOrg ReposListForOrg"]],
  [
    ["getHTTPStatus", "get_v2_items"],
    ["getHttpStatus GetHttpStatus", "getV2Items GetV2Items"],
  ],
  [
    ["delete", "2fa"],
    ["delete Delete", "2Fa _2Fa"],
  ],
  [
    ["ペット一覧", "Получить кота"],
    ["ペット一覧 ペット一覧", "получитьКота ПолучитьКота"],
  ],
  [
    ["implementation", "promise"],
    ["implementation ImplementationOperation", "promise PromiseOperation"],
  ],
  [
    [undefined, "🙂"],
    ["getPetsId GetPetsId", "getPetsId2 GetPetsId2"],
  ],
  // The name goes to the operation that has it as written, and a made-up one displaces none.
  [
    ["list-pets", "listPets", "listPets2"],
    ["listPets3 ListPets3", "listPets ListPets", "listPets2 ListPets2"],
  ],
])("operations %j", (ids, expected) => {
  const operations = ids.map((operationId) => ({ operationId, method: "GET", path: "/pets/{id}" }))
  const names = settle({ operations })
  expect(operations.map((it) => Object.values(names.operation(it)).join(" "))).toEqual(expected)
})

test.each([
  [["Pet Store", "../x", "..", "con"], "kebab-case", ["pet-store", "x", "group", "con-group"]],
  [["Pets", "pets"], "snake-case", ["pets2", "pets"]],
  [["a b", "ab"], "title-case", ["AB", "Ab2"]],
])("groups %j in %s", (tags, convention, expected) => {
  const groups = tags.map((name) => ({ name }))
  const names = settle({ groups }, convention)
  expect(groups.map((it) => names.group(it).fileName)).toEqual(expected)
})
