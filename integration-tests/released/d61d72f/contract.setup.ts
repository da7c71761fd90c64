import type { Setup } from "@routewright/typescript-contract-tests-runtime/tests"

export default {
  security: { token: "open" },
  parameters: { id: 7 },
  requests: { putBoat: { body: { name: "Tern" } } },
  skip: { addScan: "it stores files" },
  timeout: 60_000,
} satisfies Setup
