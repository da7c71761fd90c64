import type { AddressInfo } from "node:net"

export const listenOptions = { host: "127.0.0.1", port: Number(process.env.PORT ?? 8080) }

export function announce({ address, port }: AddressInfo): void {
  console.log(`Listening on http://${address}:${port}. Try:

  curl -i http://${address}:${port}/todos -H 'authorization: Bearer demo-token' \\
    -H 'content-type: application/json' -d '{"title": "Water the plants"}'
`)
}
