import { Content, GeneratedFile, Group, Input, Json, NamedSchema, NumberSchema, ObjectSchema, Operation, Parameter, Response, Schema, SecurityScheme, StringSchema, Template } from "../core/index.js";

declare class Imports {
  value(module: string, name: string): string;
  type(module: string, name: string): string;
  default(module: string, name: string): string;
  render(): string;
}
interface SchemaBuilder {
  readonly name: string;
  readonly infersTypes: boolean;
  syntax(file: SchemaFile): SchemaSyntax;
}
interface SchemaFile {
  readonly imports: Imports;
  helper(name: string): string;
}
type Scalar = string | number | boolean | null;
interface PropertyUse {
  readonly required: boolean;
  readonly dropped: boolean;
  readonly default: Json | undefined;
}
type OtherKeys = "drop" | "keep" | "refuse" | {
  readonly schema: string;
};
interface Declaration {
  readonly name: string;
  readonly source: string;
  typeName(): string;
}
interface SchemaSyntax {
  any(): string;
  never(): string;
  null(): string;
  boolean(): string;
  string(schema: StringSchema): string;
  number(schema: NumberSchema): string;
  enum(values: readonly Scalar[]): string;
  array(items: string | undefined, minItems: number | undefined, maxItems: number | undefined): string;
  tuple(items: readonly string[]): string;
  object(shape: string, otherKeys: OtherKeys): string;
  record(values: string | undefined): string;
  property(schema: string, use: PropertyUse): string;
  nullable(schema: string): string;
  union(branches: readonly string[]): string;
  discriminatedUnion?(property: string, branches: readonly string[]): string;
  declare(declarations: readonly Declaration[]): string[];
}
interface TypeScriptOptions {
  readonly schemaBuilder: SchemaBuilder;
  readonly filenameConvention: "kebab-case" | "camel-case" | "title-case" | "snake-case";
  readonly serverImplementationMethod: "type" | "interface" | "abstract-class";
  readonly allowAny: boolean;
  readonly importExtension: "" | ".js" | ".ts";
  readonly runtimePrefix: "@routewright/" | "routewright/";
  readonly enumExtensibility: "open" | "closed" | undefined;
  readonly enableRuntimeResponseValidation: boolean;
  readonly extractInlineSchemas: boolean;
  readonly unknownProperties: "drop" | "keep";
  readonly lenientOneOf: boolean;
}
interface OperationNames {
  readonly key: string;
  readonly typeName: string;
}
interface GroupNames {
  readonly typeName: string;
  readonly fileName: string;
}
interface Names {
  operation(operation: Operation): OperationNames;
  group(group: Group): GroupNames;
  model(schema: NamedSchema): string;
  claimModel(wanted: string): string;
}
declare function settleNames(input: Input, options: Pick<TypeScriptOptions, "filenameConvention">, reserved?: readonly string[]): Names;
declare function literal(value: Json): string;
declare function propertyKey(name: string): string;
declare function regExpLiteral(pattern: RegExp): string;
interface Documentation {
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly deprecated?: boolean | undefined;
}
declare function docComment({
  summary,
  description,
  deprecated
}: Documentation): string;
type Side = "request" | "response";
declare function parametersSchema(parameters: readonly Parameter[]): ObjectSchema;
interface Role {
  readonly kind: "server" | "client";
  readonly runtime: string;
}
interface ModelScope {
  type(schema: Schema, side: Side): string;
  schema(schema: Schema, side: Side): string;
  library(): string;
}
declare class Models {
  constructor(input: Input, names: Names, options: TypeScriptOptions, role: Role);
  scope(imports: Imports, root?: "." | ".."): ModelScope;
  modelsFile(): GeneratedFile;
  schemasFile(): GeneratedFile;
}
declare function camelCase(text: string): string;
declare function pascalCase(text: string): string;
declare function identifier(text: string): string;
type Member = string | false | undefined;
declare function member(name: string, value: Member): Member;
declare function inline(members: readonly Member[]): string | undefined;
declare function block(members: readonly Member[]): string;
declare function statusKey(status: string): string;
declare function routeMembers({
  operationId,
  method,
  path
}: Operation, key: string): Member[];
declare function securityMember(operation: Operation): Member;
declare function parameterStylesMember(operation: Operation): Member;
declare function stylesOf(parameters: readonly Parameter[]): string | undefined;
declare function mediaMembers(content: Content): Member[];
declare function securitySchemesLiteral(schemes: readonly SecurityScheme[]): string;
interface Project {
  readonly input: Input;
  readonly options: TypeScriptOptions;
  readonly names: Names;
  readonly models: Models;
  readonly runtime: string;
}
declare function createProject(input: Input, options: TypeScriptOptions, role: Role, reserved: readonly string[]): Project;
declare class Module {
  readonly project: Project;
  readonly models: ModelScope;
  constructor(project: Project, name: string);
  runtimeType(name: string): string;
  runtimeValue(name: string): string;
  typeFrom(module: string, name: string): string;
  valueFrom(module: string, name: string): string;
  specifierOf(module: string): string;
  toFile(statements: readonly string[]): GeneratedFile;
}
declare function parameterParts({
  parameters
}: Operation): [part: string, parameters: Parameter[]][];
declare function contentOf({
  status,
  content
}: Response): readonly Content[];
declare function responseComment(response: Response): string;
declare function schemesUsedBy(operations: readonly Operation[]): Set<string>;
declare function chained(method: string, argument: number | string | undefined): string;
interface Framework {
  readonly name: string;
  readonly runtime: string;
  mount(router: string): string;
}
declare function serverTemplate(framework: Framework): Template<TypeScriptOptions>;
declare function formatFiles(files: Iterable<GeneratedFile>): Promise<GeneratedFile[]>;
export { Declaration, type Framework, type GroupNames, Imports, type Member, type ModelScope, Models, Module, type Names, type OperationNames, OtherKeys, type Project, PropertyUse, type Role, Scalar, SchemaBuilder, SchemaFile, SchemaSyntax, type Side, type TypeScriptOptions, block, camelCase, chained, contentOf, createProject, docComment, formatFiles, identifier, inline, literal, mediaMembers, member, parameterParts, parameterStylesMember, parametersSchema, pascalCase, propertyKey, regExpLiteral, responseComment, routeMembers, schemesUsedBy, securityMember, securitySchemesLiteral, serverTemplate, settleNames, statusKey, stylesOf };