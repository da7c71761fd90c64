// How each host is given the app. Each listens on a free loopback port, and reports it as a line of JSON.
import type { BuildOptions } from "esbuild"

interface Host {
  readonly name: string
  readonly hasDisk: boolean
  readonly main: string
  readonly build: BuildOptions
  readonly files?: Record<string, string>
  readonly args: readonly string[]
}

const withDisk = `import { appWith } from "./app.ts"
const { fetch } = appWith({ directory: "uploads" })
const place = { hostname: "127.0.0.1", port: 0 }
const report = ({ port }) => console.log(JSON.stringify({ port }))
`

export const hosts: readonly Host[] = [
  {
    name: "bun",
    hasDisk: true,
    main: `${withDisk}report(Bun.serve({ ...place, fetch }))`,
    build: { packages: "external" },
    // The workspace's own would lead imports to the packages' sources.
    files: { "tsconfig.json": "{}" },
    args: ["--no-install", "main.js"],
  },
  {
    name: "deno",
    hasDisk: true,
    main: `${withDisk}Deno.serve({ ...place, onListen: report }, fetch)`,
    build: { packages: "external" },
    args: [
      "run",
      "--no-remote",
      "--allow-net=127.0.0.1",
      "--allow-read",
      "--allow-write=uploads",
      "--allow-env",
      "main.js",
    ],
  },
  {
    name: "workerd",
    hasDisk: false,
    main: 'import { appWith } from "./app.ts"\nexport default appWith()',
    // Wrangler, too, gives CommonJS packages a way to Node's modules.
    build: {
      conditions: ["workerd"],
      banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire("/")' },
    },
    files: {
      "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main.js", esModule = embed "main.js")],
      compatibilityDate = "2025-10-01",
      compatibilityFlags = ["nodejs_compat"],
    )),
    (name = "internet", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`,
    },
    args: ["serve", "config.capnp", "--control-fd=1"],
  },
]
