import { Content, ExactJson, GeneratedFile, Group, Input, NamedSchema, NumberSchema, Operation, Parameter, ParameterPart, Response, Schema, SecurityScheme, Side, Side as Side$1, StringSchema, Template, contentOf, parameterParts, parametersSchema, routeOf } from "../core/index.js";
import { XmlLayout } from "../typescript-common-runtime/xml.js";

declare class Imports {
  value(module: string, name: string, alias?: string): string;
  type(module: string, name: string, alias?: string): string;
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
  readonly isOneOfMany?: boolean;
}
type Scalar = string | number | boolean | null;
interface PropertyUse {
  readonly required: boolean;
  readonly dropped: boolean;
  readonly default: ExactJson | undefined;
  readonly isConverted?: boolean;
}
type OtherKeys = "drop" | "keep" | "refuse" | {
  readonly schema: string;
};
interface Declaration {
  readonly name: string;
  readonly source: string;
  typeName(): string;
  readonly isLazy?: boolean;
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
  readonly typeMappings?: Readonly<Record<string, TypeMapping>> | undefined;
  readonly splitModels?: boolean | undefined;
  readonly emitDescription?: boolean | undefined;
  readonly senders?: boolean | undefined;
}
type TypeMapping = "Date" | "bigint" | CodecReference;
interface CodecReference {
  readonly module: string;
  readonly export: string;
}
declare function literal(value: ExactJson): string;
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
type View = Side$1 | "patch";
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
  typeFor(operation: Operation, suffix: string): string;
  group(group: Group): GroupNames;
  model(schema: NamedSchema): string;
  claimModel(wanted: string): string;
}
declare function settleNames(input: Input, options: Pick<TypeScriptOptions, "filenameConvention" | "typeMappings">, reserved?: readonly string[]): Names;
interface Role {
  readonly kind: "server" | "client";
  readonly runtime: string;
  readonly spreadsModels?: boolean;
  readonly keepsText?: boolean;
  readonly speaksForApi?: boolean;
}
interface ModelScope {
  type(schema: Schema, view: View): string;
  schema(schema: Schema, view: View): string;
  library(): string;
}
declare class Models {
  constructor(input: Input, names: Names, options: TypeScriptOptions, role: Role);
  mappingOf(schema: Schema): TypeMapping | undefined;
  holdsMapping(schema: Schema): boolean;
  scope(imports: Imports, root?: "." | ".."): ModelScope;
  files({
    schemas
  }: {
    readonly schemas: "all" | "mentioned";
  }): Generator<GeneratedFile>;
  modelsFile(): GeneratedFile;
  schemasFile(): GeneratedFile;
}
interface Draft {
  readonly path: string;
  readonly statements: Iterable<string>;
  imports(): string;
}
declare function formatFiles(files: Iterable<GeneratedFile | Draft>): Promise<GeneratedFile[]>;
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
  runtimeType(name: string, subpath?: string): string;
  runtimeValue(name: string, subpath?: string): string;
  typeFrom(module: string, name: string): string;
  valueFrom(module: string, name: string): string;
  specifierOf(module: string): string;
  toFile(statements: readonly string[]): GeneratedFile;
  toDraft(statements: Iterable<string>): Draft;
}
declare function descriptionFiles({
  input,
  options
}: Project): GeneratedFile[];
declare function camelCase(text: string): string;
declare function pascalCase(text: string): string;
declare function identifier(text: string): string;
declare function claimFileNames<Item extends {
  readonly name: string;
}>(items: readonly Item[], {
  filenameConvention
}: Pick<TypeScriptOptions, "filenameConvention">, noun: string): Map<Item, string>;
type Member = string | false | undefined;
declare function member(name: string, value: Member): Member;
declare function inline(members: readonly Member[]): string | undefined;
declare function block(members: readonly Member[]): string;
declare function statusKey(status: string): string;
declare function routeMembers(operation: Operation, key: string): Member[];
declare function securityMember(operation: Operation): Member;
declare function parameterStylesMember(operation: Operation): Member;
declare function stylesOf(parameters: readonly Parameter[]): string | undefined;
declare function mediaMembers(content: Content): Member[];
declare function securitySchemesLiteral(schemes: readonly SecurityScheme[]): string;
interface ParameterType {
  readonly part: ParameterPart;
  readonly parameters: readonly Parameter[];
  readonly name: string;
  readonly declaration: string;
}
declare function parameterTypes(module: Module, operation: Operation): ParameterType[];
declare function responseComment(response: Response): string;
declare function schemesUsedBy(operations: readonly Operation[]): Set<string>;
declare function chained(method: string, argument: number | string | undefined): string;
declare function exported({
  name,
  isLazy
}: Declaration, source: string, type?: string): string;
interface Framework {
  readonly name: string;
  readonly runtime: string;
  mount(router: string): string;
  readonly environment?: string;
}
declare function serverTemplate(framework: Framework): Template<TypeScriptOptions>;
declare function xmlCodecMember(module: Module, content: Content): Member;
declare function xmlFiles(project: Project): GeneratedFile[];
declare class XmlLayouts {
  constructor(input: Input);
  ofBody({
    schema,
    rootName
  }: Content): {
    layout: XmlLayout;
    root: string | undefined;
  };
  ofNamed({
    schema
  }: NamedSchema): XmlLayout;
  isUsed(schema: NamedSchema): boolean;
  targetOf(reference: () => XmlLayout): NamedSchema;
}
export { type CodecReference, Declaration, type Draft, type Framework, type GroupNames, Imports, type Member, type ModelScope, Models, Module, type Names, type OperationNames, OtherKeys, type ParameterType, type Project, PropertyUse, type Role, Scalar, SchemaBuilder, SchemaFile, SchemaSyntax, type Side, type TypeMapping, type TypeScriptOptions, type View, XmlLayouts, block, camelCase, chained, claimFileNames, contentOf, createProject, descriptionFiles, docComment, exported, formatFiles, identifier, inline, literal, mediaMembers, member, parameterParts, parameterStylesMember, parameterTypes, parametersSchema, pascalCase, propertyKey, regExpLiteral, responseComment, routeMembers, routeOf, schemesUsedBy, securityMember, securitySchemesLiteral, serverTemplate, settleNames, statusKey, stylesOf, xmlCodecMember, xmlFiles };