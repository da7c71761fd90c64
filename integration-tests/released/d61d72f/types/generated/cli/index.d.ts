import { Content, Diagnostic, Diagnostic as Diagnostic$1, Filter, GeneratedFile, GeneratedFile as GeneratedFile$1, Group, GroupingStrategy, Input, InputType, NamedSchema, Operation, Parameter, Reading, RemoteHeaders, Renames, RequestBody, Response, Schema, SecurityScheme, Template, Template as Template$1, Transform, XmlBodies } from "../core/index.js";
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
declare const SERVER_TEMPLATES: readonly ["typescript-express", "typescript-koa", "typescript-fastify", "typescript-hono"];
declare const BUILT_IN_TEMPLATES: readonly [...typeof SERVER_TEMPLATES, "typescript-fetch", "typescript-contract-tests", "markdown"];
type BuiltInTemplate = (typeof BUILT_IN_TEMPLATES)[number];
type TypeMapping = "Date" | "bigint" | {
  readonly module: string;
  readonly export: string;
};
interface AllSettings {
  input: string | readonly string[];
  output: string;
  template: BuiltInTemplate | (string & {}) | Template$1<TypeScriptOptions$1>;
  schemaBuilder: "zod" | "zod-v4" | "joi";
  inputType: InputType;
  overlays: string | readonly string[];
  transform: Transform;
  service: string;
  apiVersion: string;
  reading: Reading;
  typeMappings: Readonly<Record<string, TypeMapping>>;
  xmlBodies: XmlBodies;
  splitModels: boolean;
  emitDescription: boolean;
  senders: boolean;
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
type AnyTemplate = Template$1<TypeScriptOptions$1>;
declare const expressTemplate: AnyTemplate;
declare const koaTemplate: AnyTemplate;
declare const fastifyTemplate: AnyTemplate;
declare const honoTemplate: AnyTemplate;
declare const fetchTemplate: AnyTemplate;
declare const markdownTemplate: AnyTemplate;
declare const contractTestsTemplate: AnyTemplate;
type Change = {
  readonly kind: "create" | "update";
  readonly file: string;
  readonly content: string;
} | {
  readonly kind: "remove";
  readonly file: string;
};
interface GenerateOptions extends Settings {
  readonly input: string | readonly string[];
  readonly cwd?: string | undefined;
  readonly write?: boolean | undefined;
}
interface GenerateResult {
  readonly files: readonly GeneratedFile$1[];
  readonly changes: readonly Change[];
  readonly warnings: readonly Diagnostic$1[];
  readonly hints: readonly Diagnostic$1[];
}
declare function generate(options: GenerateOptions): Promise<GenerateResult>;
export { type Change, type Config, type Content, type Diagnostic, type GenerateOptions, type GenerateResult, type GeneratedFile, GenerationError, type Group, type Input, type NamedSchema, type Operation, type Parameter, type RequestBody, type Response, type Schema, type SecurityScheme, type Settings, type Template, type TypeMapping, type TypeScriptOptions, UsageError, contractTestsTemplate, defineConfig, expressTemplate, fastifyTemplate, fetchTemplate, generate, honoTemplate, koaTemplate, markdownTemplate };