import { readJson } from "./places.mjs"
import { rowFromJson, rows, rowToJson } from "./rows.mjs"

// The operations under load. Each handler answers with an invalid reply when it is sent this name.
const sabotage = "answer wrongly"

export const labelsPath = "/repos/{owner}/{repo}/labels"

export function createLabel({ owner, repo }, { name, color, description }) {
  const url = `https://api.example.com/repos/${owner}/${repo}/labels/1`
  return {
    id: name === sabotage ? "one" : 1,
    node_id: "MDU6TGFiZWwx",
    url,
    name,
    description,
    color,
    default: false,
  }
}

export function labelExchange(prefix = "/repos") {
  const body = { name: "bug", color: "f29513", description: "Something does not work" }
  return {
    path: `${prefix}/octocat/hello-world/labels`,
    otherSpellings: ["octocat/hello%2Dworld", "octocat/hello%2dworld"].map((it) => `${prefix}/${it}/labels`),
    body,
    reply: createLabel({ owner: "octocat", repo: "hello-world" }, body),
    invalidRequest: { ...body, name: undefined },
    causingInvalidReply: { ...body, name: sabotage },
    requests: 600,
  }
}

export function createOrder(_params, { customer, lines }) {
  return { id: customer === sabotage ? "one" : 1, customer, lines }
}

export function orderExchange(kilobytes) {
  const line = (index) => ({
    sku: `SKU-${100_000 + index}`,
    quantity: 1 + (index % 9),
    price: 19.5,
    state: "reserved",
    tags: ["fragile", "gift"],
  })
  const length = Math.round((kilobytes * 1000) / (JSON.stringify(line(0)).length + 1))
  const body = { customer: "Example Ltd", lines: Array.from({ length }, (_, index) => line(index)) }
  return {
    path: "/shops/main/orders",
    body,
    reply: createOrder({}, body),
    invalidRequest: { ...body, lines: [{ ...line(0), quantity: 0 }] },
    causingInvalidReply: { ...body, customer: sabotage },
    requests: Math.ceil(3000 / (kilobytes + 9)),
  }
}

/** How many requests make one turn, so that a turn takes about as long for a large body as for a small one. */
const requestsFor = (body) => Math.ceil(3e6 / (JSON.stringify(body).length + 9000))

/** A request that asks for a fixed reply, at the one path of a description from `real-replies.mjs`. */
export function fixedExchange(reply) {
  return {
    path: "/replies",
    body: { name: "any" },
    reply,
    invalidRequest: {},
    causingInvalidReply: { name: sabotage },
    requests: requestsFor(reply),
  }
}

const searchUsers = (_params, { name }) => (name === sabotage ? [{ ...rows[0], role: "none" }] : rows)

export function rowsReplyExchange() {
  return { ...fixedExchange(rows.map(rowToJson)), path: "/users/search" }
}

/** Throws unless it is given a bigint and a Date. */
function importUsers(_params, users) {
  const { id, name, updatedAt } = users.at(-1)
  return { nextId: name === sabotage ? 1 : String(id + 1n), updatedAt: updatedAt.getTime() }
}

export function rowsRequestExchange() {
  const body = rows.map(rowToJson)
  return {
    path: "/users/import",
    body,
    reply: importUsers({}, rows),
    invalidRequest: [{ ...body[0], createdAt: "2023-02-29T00:00:00.000Z" }],
    causingInvalidReply: [{ ...body[0], name: sabotage }],
    requests: requestsFor(body),
  }
}

const operations = {
  searchUsers: { handle: searchUsers, path: "/users/search", toJson: (users) => users.map(rowToJson) },
  importUsers: { handle: importUsers, path: "/users/import", fromJson: (users) => users.map(rowFromJson) },
  label: { handle: createLabel, path: labelsPath },
  order: { handle: createOrder, path: "/shops/{shop}/orders" },
}

/** For the servers: what an operation does, and its route. The file of a fixed reply names one too. */
export function operationNamed(name) {
  const reply = name in operations ? undefined : readJson(name)
  const operation = operations[name] ?? {
    handle: (_params, body) => (body.name === sabotage ? [7] : reply),
    path: "/replies",
  }
  return { ...operation, route: operation.path.replace(/\{(\w+)\}/g, ":$1") }
}
