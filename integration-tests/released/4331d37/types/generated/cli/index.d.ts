import { Content, Diagnostic, Diagnostic as Diagnostic$1, Filter, GeneratedFile, GeneratedFile as GeneratedFile$1, Group, GroupingStrategy, Input, InputType, NamedSchema, Operation, Parameter, RemoteHeaders, Renames, RequestBody, Response, Schema, SecurityScheme, Template, Template as Template$1 } from "../core/index.js";
import { TypeScriptOptions, TypeScriptOptions as TypeScriptOptions$1 } from "../typescript-codegen/index.js";

declare class UsageError extends Error {
  override readonly name = "UsageError";
}
declare class GenerationError extends Error {
  override readonly name = "GenerationError";
  readonly diagnostics: readonly Diagnostic$1[];
  constructor(message: string, options?: ErrorOptions & {
    diagnostics?: readonly Diagnostic$1[];
  });
}
type Change = {
  readonly kind: "create" | "update";
  readonly file: string;
  readonly content: string;
} | {
  readonly kind: "remove";
  readonly file: string;
};
type BuiltInTemplate = "typescript-express" | "typescript-koa" | "typescript-fetch";
interface AllSettings {
  input: string | readonly string[];
  output: string;
  template: BuiltInTemplate | (string & {}) | Template$1<TypeScriptOptions$1>;
  schemaBuilder: "zod" | "zod-v4" | "joi";
  inputType: InputType;
  groupingStrategy: GroupingStrategy;
  filenameConvention: TypeScriptOptions$1["filenameConvention"];
  tsServerImplementationMethod: TypeScriptOptions$1["serverImplementationMethod"];
  tsAllowAny: boolean;
  tsIsEsmProject: boolean;
  enumExtensibility: "open" | "closed";
  enableRuntimeResponseValidation: boolean;
  extractInlineSchemas: boolean;
  overrideSpecificationTitle: string;
  remoteSpecRequestHeaders: RemoteHeaders;
  allowRemoteRefs: boolean;
  unknownProperties: TypeScriptOptions$1["unknownProperties"];
  lenientOneOf: boolean;
  strict: boolean;
  filter: Filter;
  rename: Renames;
  allowUnusedImports: boolean;
  enableTypedBasePaths: boolean;
}
type Settings = { readonly [Key in keyof AllSettings]?: AllSettings[Key] | undefined };
interface Config extends Settings {
  readonly targets?: readonly Settings[] | undefined;
}
declare function defineConfig(config: Config): Config;
interface GenerateOptions extends Settings {
  readonly input: string | readonly string[];
  readonly cwd?: string | undefined;
  readonly write?: boolean | undefined;
}
interface GenerateResult {
  readonly files: readonly GeneratedFile$1[];
  readonly changes: readonly Change[];
  readonly warnings: readonly Diagnostic$1[];
}
declare function generate(options: GenerateOptions): Promise<GenerateResult>;
export { type Change, type Config, type Content, type Diagnostic, type GenerateOptions, type GenerateResult, type GeneratedFile, GenerationError, type Group, type Input, type NamedSchema, type Operation, type Parameter, type RequestBody, type Response, type Schema, type SecurityScheme, type Settings, type Template, type TypeScriptOptions, UsageError, defineConfig, generate };