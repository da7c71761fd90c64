import type { IncomingMessage } from "node:http"
import { type DocsOptions, HttpError, pathOf } from "@routewright/typescript-common-runtime/server"

/** Bundling a large description would be a third of the mock's start-up, so it waits until the page asks. */
export class ReferencePage {
  readonly options: DocsOptions = { description: { toJSON: () => this.#loaded() } }
  readonly #load: () => Promise<object | undefined>
  #document: object | undefined

  constructor(load: () => Promise<object | undefined>) {
    this.#load = load
  }

  async prepareFor({ url = "" }: IncomingMessage): Promise<void> {
    if (pathOf(url) === "/docs/openapi.json") this.#document ??= await this.#load().catch(() => undefined)
  }

  #loaded(): object {
    if (!this.#document)
      throw new HttpError(500, "The description cannot be bundled. `routewright bundle` says why")
    return this.#document
  }
}
