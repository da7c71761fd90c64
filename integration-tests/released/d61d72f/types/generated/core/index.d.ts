import { MediaKind, SecurityScheme as SecurityScheme$1, Serializations, Style } from "../typescript-common-runtime/wire.js";
import * as rules from "../typescript-common-runtime/schema.js";
import { oas30, oas31, oas32 } from "openapi3-ts";

interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly excerpt?: Excerpt;
}
interface Excerpt {
  readonly text: string;
  readonly start: number;
  readonly length: number;
}
interface Diagnostic extends Place {
  readonly severity: "error" | "warning" | "hint";
  readonly code: string;
  readonly message: string;
  readonly advice?: string;
  readonly related?: readonly Place[];
}
interface FormatOptions {
  readonly colour?: boolean | undefined;
  readonly cwd?: string | undefined;
  readonly verbose?: boolean | undefined;
}
declare function formatDiagnostics(diagnostics: readonly Diagnostic[], options?: FormatOptions): string;
declare function suggest(word: string, candidates: Iterable<string>): string | undefined;
declare function didYouMean(word: string, candidates: Iterable<string>): string | undefined;
interface Location {
  readonly uri: string;
  readonly pointer: string;
}
type Json = null | boolean | number | string | readonly Json[] | {
  readonly [key: string]: Json;
};
type ExactJson = Json | bigint | readonly ExactJson[] | {
  readonly [key: string]: ExactJson;
};
type Extensions = Readonly<Record<string, Json>>;
type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object";
interface Annotations {
  location?: Location | undefined;
  title?: string | undefined;
  description?: string | undefined;
  deprecated?: boolean | undefined;
  readOnly?: boolean | undefined;
  writeOnly?: boolean | undefined;
  contentMediaType?: string | undefined;
  default?: Json | undefined;
  exactDefault?: ExactJson | undefined;
  declaredFormat?: string | undefined;
  xml?: Xml | undefined;
  examples?: readonly Json[] | undefined;
  extensions?: Extensions | undefined;
  ignored?: string | undefined;
}
interface Xml {
  readonly name?: string | undefined;
  readonly namespace?: string | undefined;
  readonly prefix?: string | undefined;
  readonly nodeType?: "element" | "attribute" | "text" | "cdata" | "none" | undefined;
}
type Schema = PlainSchema | BinarySchema | NumberSchema | StringSchema | EnumSchema | ArraySchema | ObjectSchema | UnionSchema | TaggedSchema | IntersectionSchema | NotSchema | ConditionalSchema | UnevaluatedSchema | RefSchema;
interface NamedSchema {
  readonly name: string;
  readonly location: Location;
  readonly schema: Schema;
  readonly fromExtension?: boolean | undefined;
}
interface PlainSchema extends Annotations {
  kind: "any" | "never" | "null" | "boolean";
}
interface BinarySchema extends Annotations {
  kind: "binary";
  isPart?: boolean | undefined;
  minLength?: number | undefined;
  maxLength?: number | undefined;
}
interface NumberSchema extends Annotations {
  kind: "number";
  integer: boolean;
  minimum?: number | undefined;
  maximum?: number | undefined;
  exclusiveMinimum?: number | undefined;
  exclusiveMaximum?: number | undefined;
  multipleOf?: readonly number[] | undefined;
  format?: "int32" | undefined;
  exactBounds?: ExactBounds | undefined;
  isMapped?: boolean | undefined;
}
type Bound = "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum";
type ExactBounds = { readonly [Key in Bound]?: bigint | undefined };
interface StringSchema extends Annotations {
  kind: "string";
  minLength?: number | undefined;
  maxLength?: number | undefined;
  patterns?: readonly RegExp[] | undefined;
  formats?: readonly string[] | undefined;
}
interface EnumSchema extends Annotations {
  kind: "enum";
  values: readonly Json[];
  names?: ReadonlyMap<string, Json> | undefined;
  exactValues?: readonly ExactJson[] | undefined;
  extensibility?: "open" | "closed" | undefined;
}
interface ArraySchema extends Annotations {
  kind: "array";
  prefixItems?: readonly Schema[] | undefined;
  items?: Schema | undefined;
  minItems?: number | undefined;
  maxItems?: number | undefined;
  uniqueItems?: boolean | undefined;
  contains?: readonly Containment[] | undefined;
}
interface Containment {
  schema: Schema;
  min: number;
  max?: number | undefined;
}
interface ObjectSchema extends Annotations {
  kind: "object";
  properties: ReadonlyMap<string, Schema>;
  required: ReadonlySet<string>;
  patternProperties?: readonly (readonly [RegExp, Schema])[] | undefined;
  additionalProperties?: Schema | undefined;
  propertyNames?: Schema | undefined;
  minProperties?: number | undefined;
  maxProperties?: number | undefined;
  dependentRequired?: ReadonlyMap<string, readonly string[]> | undefined;
}
interface UnionSchema extends Annotations {
  kind: "union";
  branches: readonly Schema[];
  exclusive: boolean;
}
interface TaggedSchema extends Annotations {
  kind: "tagged";
  property: string;
  cases: readonly TaggedCase[];
  fallback?: Schema | undefined;
}
interface TaggedCase {
  tags: readonly (string | number | boolean)[];
  schema: Schema;
}
interface IntersectionSchema extends Annotations {
  kind: "intersection";
  members: readonly Schema[];
}
interface NotSchema extends Annotations {
  kind: "not";
  schema: Schema;
}
interface ConditionalSchema extends Annotations {
  kind: "conditional";
  condition: Schema;
  whenTrue: Schema;
  whenFalse: Schema;
}
interface UnevaluatedSchema extends Annotations {
  kind: "unevaluated";
  of: "properties" | "items";
  schema: Schema;
  evaluated: readonly Evaluation[];
  rest: Schema;
}
interface Evaluation {
  when: readonly Schema[];
  all?: boolean | undefined;
  names?: readonly string[] | undefined;
  patterns?: readonly RegExp[] | undefined;
  prefix?: number | undefined;
  contains?: Schema | undefined;
}
interface RefSchema extends Annotations {
  kind: "ref";
  target: NamedSchema;
}
interface Input {
  readonly title: string;
  readonly version: string;
  readonly description: string | undefined;
  readonly servers: readonly Server[];
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Operation[];
  readonly groups: readonly Group[];
  readonly securitySchemes: readonly SecurityScheme[];
  readonly schemas: readonly NamedSchema[];
  readonly tags?: readonly Tag[] | undefined;
  readonly extensions?: Extensions | undefined;
  readonly omitsNulls?: boolean | undefined;
  readonly document?: {
    readonly [key: string]: Json;
  } | undefined;
}
interface Tag extends Documented {
  readonly name: string;
}
interface Group {
  readonly name: string;
  readonly operations: readonly Operation[];
}
interface Documented {
  readonly location: Location;
  readonly description: string | undefined;
  readonly extensions?: Extensions | undefined;
}
interface Operation extends Documented {
  readonly operationId: string | undefined;
  readonly method: string;
  readonly path: string;
  readonly summary: string | undefined;
  readonly deprecated: boolean;
  readonly tags: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly body: RequestBody | undefined;
  readonly responses: readonly Response[];
  readonly security: readonly SecurityRequirement[];
  readonly servers: readonly Server[];
  readonly callbacks: readonly Callback[];
  readonly fromExtension?: boolean | undefined;
}
interface Callback {
  readonly name: string;
  readonly operations: readonly Operation[];
}
interface Parameter extends Documented {
  readonly name: string;
  readonly in: "path" | "query" | "querystring" | "header" | "cookie";
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly schema: Schema;
  readonly style: Style;
  readonly explode: boolean;
  readonly allowReserved: boolean;
  readonly allowEmptyValue: boolean;
  readonly content: Content | undefined;
  readonly spansSegments?: boolean | undefined;
  readonly examples?: readonly Example[] | undefined;
}
interface Example {
  readonly name: string | undefined;
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly value: Json;
}
interface RequestBody extends Documented {
  readonly required: boolean;
  readonly content: readonly Content[];
}
interface Response extends Documented {
  readonly status: string;
  readonly headers: readonly Parameter[];
  readonly content: readonly Content[];
  readonly links?: readonly Link[] | undefined;
}
interface Link extends Documented {
  readonly name: string;
  readonly target: Pick<Operation, "method" | "path">;
  readonly parameters: readonly LinkParameter[];
  readonly body: Json | undefined;
}
interface LinkParameter extends Pick<Parameter, "name" | "in"> {
  readonly value: Json;
}
interface Content {
  readonly location: Location;
  readonly mediaType: string;
  readonly kind: MediaKind;
  readonly schema: Schema;
  readonly encoding: ReadonlyMap<string, Encoding>;
  readonly withoutDefaults?: boolean | undefined;
  readonly rootName?: string | undefined;
  readonly examples?: readonly Example[] | undefined;
  readonly extensions?: Extensions | undefined;
}
interface Encoding {
  readonly contentType: string | undefined;
  readonly style: Style | undefined;
  readonly explode: boolean | undefined;
  readonly allowReserved: boolean | undefined;
}
type SecurityRequirement = ReadonlyMap<string, readonly string[]>;
type SecurityScheme = Documented & {
  readonly name: string;
} & ({
  readonly type: "apiKey";
  readonly in: "header" | "query" | "cookie";
  readonly parameter: string;
} | {
  readonly type: "http";
  readonly scheme: string;
} | {
  readonly type: "oauth2" | "openIdConnect" | "mutualTLS"; readonly flows?: readonly OAuthFlow[] | undefined;
});
interface OAuthFlow {
  readonly type: "implicit" | "password" | "clientCredentials" | "authorizationCode" | "deviceAuthorization";
  readonly authorizationUrl: string | undefined;
  readonly tokenUrl: string | undefined;
  readonly refreshUrl: string | undefined;
  readonly scopes: ReadonlyMap<string, string>;
}
interface Server {
  readonly location?: Location | undefined;
  readonly url: string;
  readonly description: string | undefined;
  readonly variables: readonly ServerVariable[];
}
interface ServerVariable {
  readonly name: string;
  readonly default: string;
  readonly values: readonly string[] | undefined;
  readonly description: string | undefined;
}
type InputType = "openapi3" | "typespec";
type GroupingStrategy = "none" | "first-tag" | "first-slug";
type Reading = "literal" | "intended";
type XmlBodies = "text" | "objects";
type Transform = (document: any) => unknown;
type Stage = "loading" | "validating" | "normalizing";
interface RemoteHeader {
  readonly name: string;
  readonly value: string;
}
type RemoteHeaders = Readonly<Record<string, RemoteHeader | readonly RemoteHeader[]>>;
interface OperationSelection {
  readonly tags?: readonly string[] | undefined;
  readonly operationIds?: readonly string[] | undefined;
}
interface Filter {
  readonly include?: OperationSelection | undefined;
  readonly exclude?: OperationSelection | undefined;
}
interface Renames {
  readonly schemas?: Readonly<Record<string, string>> | undefined;
  readonly operations?: Readonly<Record<string, string>> | undefined;
}
interface SourceOptions {
  readonly cwd?: string | undefined;
  readonly inputType?: InputType | undefined;
  readonly remoteHeaders?: RemoteHeaders | undefined;
  readonly allowRemoteRefs?: boolean | undefined;
  readonly overlays?: readonly string[] | undefined;
  readonly transform?: Transform | undefined;
  readonly service?: string | undefined;
  readonly apiVersion?: string | undefined;
  readonly reading?: Reading | undefined;
  readonly xmlBodies?: XmlBodies | undefined;
  readonly withHints?: boolean | undefined;
  readonly onStage?: ((stage: Stage) => void) | undefined;
}
interface LoadOptions extends SourceOptions {
  readonly groupingStrategy?: GroupingStrategy | undefined;
  readonly title?: string | undefined;
  readonly filter?: Filter | undefined;
  readonly rename?: Renames | undefined;
  readonly mappedFormats?: readonly string[] | undefined;
  readonly forServer?: boolean | undefined;
  readonly emitDescription?: boolean | undefined;
}
declare function withCallbacks(operations: readonly Operation[]): Operation[];
type BundleFormat = "json" | "yaml";
interface Outcome {
  readonly diagnostics: Diagnostic[];
  readonly files: string[];
}
interface LoadResult extends Outcome {
  readonly input: Input | undefined;
}
interface BundleResult extends Outcome {
  readonly text: string | undefined;
}
declare function loadInput(sources: readonly string[], options?: LoadOptions): Promise<LoadResult>;
declare function validateDescription(sources: readonly string[], options?: SourceOptions): Promise<Diagnostic[]>;
declare function bundleDescription(sources: readonly string[], format: BundleFormat, options?: SourceOptions): Promise<BundleResult>;
type OpenApi30Document = oas30.OpenAPIObject;
type OpenApi31Document = oas31.OpenAPIObject;
type OpenApi32Document = oas32.OpenAPIObject;
type OpenApiDocument = OpenApi30Document | OpenApi31Document | OpenApi32Document;
declare function routeOf({
  path,
  parameters
}: Operation): string;
declare function describeScheme(scheme: SecurityScheme): SecurityScheme$1;
declare function describeStyles(parameters: readonly Parameter[]): Serializations;
declare function describeEncoding({
  encoding
}: Content): Serializations;
type Side = "request" | "response";
declare function isDropped(schema: Schema, side: Side): boolean;
declare function openTypeOf({
  values,
  extensibility
}: EnumSchema, {
  hasOpenEnums
}: {
  readonly hasOpenEnums?: boolean | undefined;
}): "string" | "number" | undefined;
declare function membersOf({
  members
}: IntersectionSchema, side: Side): readonly Schema[];
interface RuleOptions {
  readonly side?: Side | undefined;
  readonly hasOpenEnums?: boolean | undefined;
  readonly isOneOfLenient?: boolean | undefined;
  readonly keepsUnknownProperties?: boolean | undefined;
}
declare class Judge {
  constructor(options?: RuleOptions);
  readonly ruleOf: (schema: Schema) => rules.Rule;
  admits(schema: Schema, value: unknown): boolean;
  problems(schema: Schema, value: unknown, most: number): readonly rules.Problem[];
  output(schema: Schema, value: unknown): unknown;
}
type ParameterPart = "params" | "query" | "headers" | "cookies";
declare function parameterParts({
  parameters
}: Operation): [part: ParameterPart, parameters: Parameter[]][];
interface ParametersSchema extends ObjectSchema {
  readonly parameters: readonly Parameter[];
}
declare function parametersSchema(parameters: readonly Parameter[]): ParametersSchema;
declare function isParameters(schema: ObjectSchema): schema is ParametersSchema;
declare function contentOf({
  status,
  content
}: Response): readonly Content[];
type ValueType = JsonType | "binary";
declare function dereference(schema: Schema): Schema;
declare function typesOf(schema: Schema, known?: Map<NamedSchema, ReadonlySet<ValueType>>): ReadonlySet<ValueType>;
declare function areTypeDisjoint(schemas: readonly Schema[]): boolean;
declare function annotationOf<Key extends keyof Annotations>(schema: Schema, key: Key): Annotations[Key];
declare function childrenOf(schema: Schema): readonly Schema[];
declare function descendantsOf(roots: Iterable<Schema>): Set<Schema>;
declare function reachableFrom(roots: Iterable<Schema>): Set<NamedSchema>;
declare function isBareType(schema: Schema): boolean;
declare function boundsOf({
  format,
  minimum,
  maximum
}: NumberSchema): Pick<NumberSchema, "minimum" | "maximum">;
declare function schemasOf({
  parameters,
  body,
  responses
}: Operation): Schema[];
interface GeneratedFile {
  readonly path: string;
  readonly content: string;
}
interface Template<Options = unknown> {
  readonly name: string;
  generate(input: Input, options: Options): readonly GeneratedFile[] | Promise<readonly GeneratedFile[]>;
}
export { Annotations, ArraySchema, BinarySchema, Bound, type BundleResult, Callback, ConditionalSchema, Containment, Content, type Diagnostic, Encoding, EnumSchema, Evaluation, ExactBounds, ExactJson, Example, type Excerpt, Extensions, Filter, type FormatOptions, type GeneratedFile, Group, GroupingStrategy, Input, InputType, IntersectionSchema, Json, JsonType, Judge, Link, LinkParameter, LoadOptions, type LoadResult, type Location, NamedSchema, NotSchema, NumberSchema, OAuthFlow, ObjectSchema, OpenApi30Document, OpenApi31Document, OpenApi32Document, OpenApiDocument, Operation, OperationSelection, Parameter, type ParameterPart, type Place, PlainSchema, Reading, RefSchema, RemoteHeader, RemoteHeaders, Renames, RequestBody, Response, type RuleOptions, Schema, SecurityRequirement, SecurityScheme, Server, ServerVariable, type Side, SourceOptions, Stage, StringSchema, Tag, TaggedCase, TaggedSchema, type Template, Transform, UnevaluatedSchema, UnionSchema, Xml, XmlBodies, annotationOf, areTypeDisjoint, boundsOf, bundleDescription, childrenOf, contentOf, dereference, descendantsOf, describeEncoding, describeScheme, describeStyles, didYouMean, formatDiagnostics, isBareType, isDropped, isParameters, loadInput, membersOf, openTypeOf, parameterParts, parametersSchema, reachableFrom, routeOf, schemasOf, suggest, typesOf, validateDescription, withCallbacks };