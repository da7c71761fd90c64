// Runs in the browser. The test copies it next to the generated client.
import { createClient } from "./generated/client.js"

export async function useClient(baseUrl: string | undefined) {
  const client = createClient({ baseUrl, security: { bearer: () => "token" } })
  const added = await client.addPhoto({
    params: { album: "a/b" },
    query: { tags: ["x y", "é"] },
    body: { file: new File(["12345"], "été.png") },
  })

  const streamed: string[] = []
  for await (const photo of (await client.watchPhotos()).body) streamed.push(photo.name)

  const nameOf = (error: Error) => error.name
  return {
    added: { status: added.status, body: added.body, size: added.headers["x-size"] },
    streamed,
    late: await client.wait({}, { timeout: 50 }).catch(nameOf),
    anonymous: await createClient({ baseUrl }).watchPhotos().catch(nameOf),
  }
}
