import { expect } from "vitest"

const created = '{"name":"É","launchedAt":"2020-01-01T00:00:00.000Z","id":2}'
const listed = `[{"id":1152921504606846976,"name":"Ærø","launchedAt":"1970-01-01T00:00:00.000Z","crew":[]},${created}]`

/** What `voyage` gives on every host. */
export const VOYAGE_LOG = {
  unknown: '401 {"message":"Credentials are missing or not valid"}',
  invalid: expect.stringMatching(/^400 \{"message":"body \\"name\\" is required/),
  created: `201 ${created}`,
  listed: `200 ${listed}`,
  xml: expect.stringMatching(/^200 .*<Boat><id>\d+<\/id>/s),
  uploaded: "200 Å ø.png 5",
  photo: expect.stringMatching(/^200 .PNG/),
  length: String(Buffer.byteLength(listed)),
  events: expect.stringMatching(/^200 (data: \{"id".*\n\n){3}$/),
}
