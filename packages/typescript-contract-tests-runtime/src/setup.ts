import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import type { Api, BasicCredential, Credential } from "@routewright/typescript-fetch-runtime/client"
import type { Request } from "./cases.ts"

/** What `contract.setup.ts` exports as default. Operations go by the names that they have in the tests. */
export interface Setup extends Known {
  /** Starts the app, for each file of tests, unless `API_BASE_URL` names one that runs already. */
  readonly start?: (() => Started | PromiseLike<Started>) | undefined
  /** Operations not to call, each with the reason. */
  readonly skip?: Readonly<Record<string, string>> | undefined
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
  /** Replaces the global `fetch`, as for signing requests. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

/** It may also give what is only known once the app runs. */
export interface Started extends Known {
  readonly baseUrl: string
  readonly stop?: (() => unknown) | undefined
}

export interface Target extends Started, Omit<Setup, "start"> {}

const NAME = "contract.setup"
const KEYS = ["security", "parameters", "requests", "fetch", "start", "skip", "timeout"]

/** Gives the server to test, and all that the user has said about it. */
export async function openTarget(
  api: Api,
  testFile: string,
  load: (file: string) => Promise<{ default?: unknown }>,
): Promise<Target> {
  const file = findSetup(dirname(testFile))
  const setup = file === undefined ? {} : checked((await load(file)).default, api, file)
  const given = process.env.API_BASE_URL
  const started = given ? { baseUrl: given } : await setup.start?.()
  if (!started?.baseUrl) {
    throw new Error(
      `There is no server to test. Set API_BASE_URL, or give ${NAME}.ts a \`start\` that returns { baseUrl }.`,
    )
  }
  if (!/^https?:\/\/[^/@]+(\/|$)/i.test(started.baseUrl)) {
    await started.stop?.()
    throw new Error("API_BASE_URL must be a URL without credentials, such as http://127.0.0.1:3000/v1.")
  }
  return { ...setup, ...started }
}

/** Looks beside the tests, and above them as far as their package reaches. */
function findSetup(folder: string): string | undefined {
  const file = ["ts", "mts", "js", "mjs"].map((it) => join(folder, `${NAME}.${it}`)).find(existsSync)
  const isTop = existsSync(join(folder, "package.json")) || dirname(folder) === folder
  return file ?? (isTop ? undefined : findSetup(dirname(folder)))
}

/** A mistyped name in `skip` would otherwise call the very operation that was to be spared. */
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
  ]
  if (faults.length > 0) throw new Error(`${file}: ${faults.join("; ")}.`)
  return setup
}
