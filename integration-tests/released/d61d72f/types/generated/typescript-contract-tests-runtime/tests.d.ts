import { Api, Api as Api$1, BasicCredential, Credential } from "../typescript-fetch-runtime/client.js";

type Values = Readonly<Record<string, unknown>>;
interface Request {
  readonly params?: Values;
  readonly query?: Values;
  readonly headers?: Values;
  readonly cookies?: Values;
  readonly contentType?: string;
  readonly body?: unknown;
}
type Suites = Readonly<Record<string, Suite>>;
interface Suite {
  readonly request?: Request;
  readonly createdBy?: Link;
  readonly cases: readonly Case[];
}
interface Link {
  readonly operation: string;
  readonly request: Request;
  readonly status: string;
  readonly gives: Request;
}
type Case = {
  readonly name: string;
} & ({
  readonly skip: string;
} | (Changes & {
  readonly expect: "a valid answer";
}) | (Changes & {
  readonly expect: "4xx";
}) | {
  readonly expect: "401 or 403";
} | {
  readonly expect: "a link to work";
  readonly link: Link;
});
interface Changes {
  readonly with?: Request;
  readonly at?: readonly (string | number)[];
  readonly value?: unknown;
}
declare function file(size: number, type?: string): File;
interface Vitest {
  describe(name: string, define: () => void): unknown;
  test(name: string, run: (context: {
    skip(note?: string): unknown;
  }) => Promise<void>, timeout: number): unknown;
  afterAll(run: () => Promise<void>, timeout: number): unknown;
  readonly expect: {
    getState(): {
      readonly testPath?: string | undefined;
    };
  };
  readonly vi: {
    importActual(file: string): Promise<object>;
  };
}
declare function testOperations(vitest: Vitest, api: Api$1, suites: Suites): void;
interface Setup extends Known {
  readonly start?: (() => Started | PromiseLike<Started>) | undefined;
  readonly skip?: Readonly<Record<string, string>> | undefined;
  readonly timeout?: number | undefined;
}
interface Known {
  readonly security?: Readonly<Record<string, Credential<string | BasicCredential>>> | undefined;
  readonly parameters?: Readonly<Record<string, unknown>> | undefined;
  readonly requests?: Readonly<Record<string, Request>> | undefined;
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}
interface Started extends Known {
  readonly baseUrl: string;
  readonly stop?: (() => unknown) | undefined;
}
export { type Api, type Case, type Link, type Request, type Setup, type Started, type Suite, type Suites, type Vitest, file, testOperations };