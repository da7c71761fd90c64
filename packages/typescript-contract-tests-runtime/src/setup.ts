import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import type { BasicCredential, Credential } from "@routewright/typescript-fetch-runtime/client"
import type { Api, Request } from "./cases.ts"
import { CHECKS, type Switches } from "./switches.ts"

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** What `contract.setup.ts` exports as default. Operations go by the names that they have in the tests. */
export interface Setup extends Known, Switches {
  /** Starts the app, for each file of tests, unless `API_BASE_URL` names one that runs already. */
  readonly start?: (() => Started | InProcess | PromiseLike<Started | InProcess>) | undefined
  /** Fails the run unless each operation that is not skipped answers a valid request with a success. */
  readonly requireSuccess?: boolean | undefined
  /** Milliseconds to wait for each answer; 10,000 by default. */
  readonly timeout?: number | undefined
}

/** What the tests cannot make up. */
export interface Known {
  /** Credentials by the name of their scheme, as the generated client takes them. */
  readonly security?: Readonly<Record<string, Credential<string | BasicCredential>>> | undefined
  /** Values by parameter name, such as ids that exist, for every request that has such a parameter. */
  readonly parameters?: Readonly<Record<string, unknown>> | undefined
  /** By operation: what is merged into its requests. */
  readonly requests?: Readonly<Record<string, Request>> | undefined
  /** Replaces the global `fetch`: to reach an app in this process, or to sign requests. */
  readonly fetch?: Fetch | undefined
}

/** It may also give what is only known once the app runs. */
export interface Started extends Known {
  readonly baseUrl: string
  readonly stop?: (() => unknown) | undefined
}

/** An app that `fetch` reaches without a port needs a base URL only for a base path. */
interface InProcess extends Omit<Started, "baseUrl"> {
  readonly baseUrl?: undefined
  readonly fetch: Fetch
}

/** The server to test, and all that the user has said about it. */
export interface Service extends Started, Omit<Setup, "start"> {
  /** The folder of the set-up file, or else of the tests. */
  readonly folder: string
}

/** This name never resolves, so a `fetch` that does use the network reaches nobody by accident. */
export const IN_PROCESS_URL = "http://app.invalid"

const NAME = "contract.setup"
export const NO_SERVER: string = `There is no server to test. Set API_BASE_URL, or give ${NAME}.ts a \`start\` that returns { baseUrl }, or a \`fetch\` that calls the app.`

const KEYS: readonly (keyof Setup)[] = [
  "security",
  "parameters",
  "requests",
  "fetch",
  "start",
  "skip",
  "skipChecks",
  "skipParameters",
  "requireSuccess",
  "timeout",
]

export async function openService(
  api: Api,
  testFile: string,
  load: (file: string) => Promise<{ default?: unknown }>,
): Promise<Service> {
  const file = findSetup(dirname(testFile))
  const setup = file === undefined ? {} : checked((await load(file)).default, api, file)
  const given = process.env.API_BASE_URL
  const started: Started | InProcess | undefined = given ? { baseUrl: given } : await setup.start?.()
  const service: Omit<Service, "baseUrl"> = { ...setup, ...started, folder: dirname(file ?? testFile) }
  const baseUrl = started?.baseUrl || (service.fetch && IN_PROCESS_URL)
  if (baseUrl && /^https?:\/\/[^/@]+(\/|$)/i.test(baseUrl)) return { ...service, baseUrl }

  await service.stop?.()
  if (!baseUrl) throw new Error(NO_SERVER)
  throw new Error("API_BASE_URL must be a URL without credentials, such as http://127.0.0.1:3000/v1.")
}

/** Looks in the tests' folder and the folders above it, up to the package's root. */
function findSetup(folder: string): string | undefined {
  const file = ["ts", "mts", "js", "mjs"].map((it) => join(folder, `${NAME}.${it}`)).find(existsSync)
  const isTop = existsSync(join(folder, "package.json")) || dirname(folder) === folder
  return file ?? (isTop ? undefined : findSetup(dirname(folder)))
}

/** Refuses unknown names. A mistyped one in `skip` would call the very operation that was to be skipped. */
function checked(exported: unknown, api: Api, file: string): Setup {
  if (typeof exported !== "object" || exported === null)
    throw new Error(`${file} must export an object as default.`)
  const setup: Setup = exported
  const operations = Object.keys(api.operations)
  const unknown = (given: object | undefined, known: readonly string[], what: string) =>
    Object.keys(given ?? {})
      .filter((key) => !known.includes(key))
      .map((key) => `${JSON.stringify(key)} is not ${what}`)
  const faults = [
    ...unknown(setup, KEYS, `one of ${KEYS.join(", ")}`),
    ...unknown(setup.security, Object.keys(api.securitySchemes ?? {}), "a security scheme"),
    ...unknown(setup.requests, operations, "an operation, in `requests`"),
    ...unknown(setup.skip, operations, "an operation, in `skip`"),
    ...unknown(setup.skipChecks, CHECKS, `one of ${CHECKS.join(", ")}`),
  ]
  if (faults.length > 0) throw new Error(`${file}: ${faults.join("; ")}.`)
  return setup
}
