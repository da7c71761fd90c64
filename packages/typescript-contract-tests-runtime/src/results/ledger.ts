import { printable } from "@routewright/typescript-common-runtime/wire"
import type { Api, Suites } from "../cases.ts"
import type { Service } from "../setup.ts"
import { Baseline } from "./baseline.ts"
import { type Attempt, Failure, fault, type Outcome, REACHES, type Skip, unreachedIn } from "./outcome.ts"

/** Collects the outcomes of one test file, and compares them with the baseline. */
export class Ledger {
  readonly outcomes: Outcome[] = []
  readonly #api: Api
  readonly #suites: Suites
  readonly #service: Service
  readonly #baseline: Baseline

  constructor(api: Api, suites: Suites, service: Service) {
    this.#api = api
    this.#suites = suites
    this.#service = service
    this.#baseline = new Baseline(service.folder)
  }

  /** `thrown` is undefined for a case that passed. */
  add(operation: string, name: string, thrown: Skip | Failure | undefined, attempts: Attempt[]): Outcome {
    const state = thrown instanceof Failure ? "failed" : thrown ? "skipped" : "passed"
    const causes = thrown instanceof Failure ? thrown.causes : thrown ? [thrown.reason] : []
    const outcome = this.#baseline.judge({ operation, name: printable(name), state, causes, attempts })
    this.outcomes.push(outcome)
    return outcome
  }

  /**
   * Saves the baseline, and returns the outcomes that `requireSuccess` adds. Those are decided last, since an
   * operation may first succeed through another's link.
   */
  async close(): Promise<Outcome[]> {
    const unreached = unreachedIn(this.outcomes)
    const added = this.#mustSucceed().map((operation) => {
      const obstacle = unreached.get(operation)
      const faults = [fault(`a success is required, and there was none: ${obstacle}`)]
      return this.add(operation, REACHES, obstacle === undefined ? undefined : new Failure(faults), [])
    })
    await this.#baseline.save(this.outcomes, (operation, name) => this.#exists(operation, name))
    return added
  }

  /**
   * The operations that `requireSuccess` applies to. One is exempt if a test filter has left out any of its
   * cases.
   */
  #mustSucceed(): string[] {
    const { requireSuccess, skip = {} } = this.#service
    const hasRun = (operation: string) =>
      this.outcomes.filter((it) => it.operation === operation).length >=
      (this.#suites[operation]?.cases.length ?? 0)
    return requireSuccess
      ? Object.keys(this.#suites).filter((it) => !Object.hasOwn(skip, it) && hasRun(it))
      : []
  }

  #exists(operation: string, name: string): boolean {
    if (!Object.hasOwn(this.#api.operations, operation)) return false
    if (name === REACHES) return this.#service.requireSuccess === true
    // An operation without a suite here belongs to another test file, so its entries stay.
    return this.#suites[operation]?.cases.some((it) => printable(it.name) === name) ?? true
  }
}
