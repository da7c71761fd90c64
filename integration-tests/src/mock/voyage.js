// Uses a generated mock of harbor.yaml with web globals alone, so that every host can run it.

const API = "https://api.harbor.test/v1"

export async function voyage({ createMock, mockBoat }) {
  const boats = [mockBoat({ id: 2n ** 60n, name: "Ærø", launchedAt: new Date(0), crew: [] })]
  const { fetch } = createMock({
    listBoats: (_, respond) => respond.with200().body(boats),
    createBoat({ body }, respond) {
      boats.push({ ...body, id: 2n })
      return respond.with201().body(boats[1])
    },
    putPhoto: ({ body }, respond) =>
      respond.with200().body(`${body.caption} ${body.photo.name} ${body.photo.size}`),
  })
  const post = (body, headers) => fetch(`${API}/boats`, { method: "POST", body, headers })
  const textOf = async (pending) => {
    const response = await pending
    return `${response.status} ${await response.text()}`
  }
  const multipart = [
    '--b\r\nContent-Disposition: form-data; name="caption"\r\n\r\nÅ',
    '--b\r\nContent-Disposition: form-data; name="photo"; filename="ø.png"\r\n\r\n12345',
    "--b--\r\n",
  ].join("\r\n")
  const upload = {
    method: "PUT",
    body: multipart,
    headers: { "content-type": "multipart/form-data; boundary=b" },
  }
  const asJson = { "content-type": "application/json" }
  const asForm = { "content-type": "application/x-www-form-urlencoded" }

  return {
    unknown: await textOf(post("{}", asJson)),
    invalid: await textOf(post("{}", { ...asJson, cookie: "session=1" })),
    created: await textOf(
      post("name=%C3%89&launchedAt=2020-01-01T00:00:00Z", {
        ...asForm,
        authorization: `Basic ${btoa("a:b")}`,
      }),
    ),
    listed: await textOf(fetch("/boats")),
    xml: await textOf(fetch(`${API}/boats/1`, { headers: { accept: "application/xml" } })),
    uploaded: await textOf(fetch(`${API}/photo`, upload)),
    photo: await textOf(fetch(`${API}/photo`)),
    length: (await fetch(`${API}/boats`, { method: "HEAD" })).headers.get("content-length"),
    events: await textOf(fetch(`${API}/arrivals`)),
  }
}
