import { text } from "node:stream/consumers"
import { Octokit } from "@octokit/rest"
import { expect, it } from "vitest"
import { mocked } from "./mocked.ts"

const mock = await mocked("github")
const ignore = () => {}
const octokit = new Octokit({
  auth: "anything",
  baseUrl: mock.url,
  request: { fetch: mock.fetch },
  log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
})
const repository = { owner: "ada", repo: "boats" }

it("creates, and reads by the URLs that it is given", async () => {
  const { status, headers, data } = await octokit.issues.create({ ...repository, title: "It leaks" })
  expect(status).toBe(201)
  for (const url of [headers.location, data.url])
    expect((await octokit.request(`GET ${url}`)).data).toMatchObject({ title: expect.any(String) })
})

it("pages to an end", async () => {
  expect(await octokit.paginate(octokit.issues.listForRepo, { ...repository, per_page: 1 })).toHaveLength(1)
  expect(mock.sent).toEqual(["/repos/ada/boats/issues"])
})

it("streams a body", async () => {
  const { data } = await octokit.meta.getOctocat({ request: { parseSuccessResponseBody: false } })
  expect(await text(data)).not.toBe("")
})

it("sees a refusal as an error, with its reason", async () => {
  await expect(octokit.issues.create({ ...repository, body: "No title" })).rejects.toMatchObject({
    name: "HttpError",
    status: expect.toBeOneOf([400, 422]),
    message: expect.stringMatching(/^body "title" is required/),
  })
})
