import { MediaKind, Style } from "../typescript-common-runtime/wire.js";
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
  readonly severity: "error" | "warning";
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
declare function didYouMean(word: string, candidates: Iterable<string>): string | undefined;
interface Location {
  readonly uri: string;
  readonly pointer: string;
}
type Json = null | boolean | number | string | readonly Json[] | {
  readonly [key: string]: Json;
};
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
}
type Schema = PlainSchema | BinarySchema | NumberSchema | StringSchema | EnumSchema | ArraySchema | ObjectSchema | UnionSchema | TaggedSchema | IntersectionSchema | NotSchema | ConditionalSchema | UnevaluatedSchema | RefSchema;
interface NamedSchema {
  readonly name: string;
  readonly location: Location;
  readonly schema: Schema;
}
interface PlainSchema extends Annotations {
  kind: "any" | "never" | "null" | "boolean";
}
interface BinarySchema extends Annotations {
  kind: "binary";
  isPart?: boolean | undefined;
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
}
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
}
interface Group {
  readonly name: string;
  readonly operations: readonly Operation[];
}
interface Documented {
  readonly location: Location;
  readonly description: string | undefined;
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
}
interface RequestBody extends Documented {
  readonly required: boolean;
  readonly content: readonly Content[];
}
interface Response extends Documented {
  readonly status: string;
  readonly headers: readonly Parameter[];
  readonly content: readonly Content[];
}
interface Content {
  readonly location: Location;
  readonly mediaType: string;
  readonly kind: MediaKind;
  readonly schema: Schema;
  readonly encoding: ReadonlyMap<string, Encoding>;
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
  readonly type: "oauth2" | "openIdConnect" | "mutualTLS";
});
interface Server {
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
  readonly onStage?: ((stage: Stage) => void) | undefined;
}
interface LoadOptions extends SourceOptions {
  readonly groupingStrategy?: GroupingStrategy | undefined;
  readonly title?: string | undefined;
  readonly filter?: Filter | undefined;
  readonly rename?: Renames | undefined;
}
interface LoadResult {
  readonly input: Input | undefined;
  readonly diagnostics: Diagnostic[];
  readonly files: string[];
}
declare function loadInput(sources: readonly string[], options?: LoadOptions): Promise<LoadResult>;
declare function validateDescription(sources: readonly string[], options?: SourceOptions): Promise<Diagnostic[]>;
type OpenApi30Document = oas30.OpenAPIObject;
type OpenApi31Document = oas31.OpenAPIObject;
type OpenApi32Document = oas32.OpenAPIObject;
type OpenApiDocument = OpenApi30Document | OpenApi31Document | OpenApi32Document;
type ValueType = JsonType | "binary";
declare function dereference(schema: Schema): Schema;
declare function typesOf(schema: Schema, known?: Map<NamedSchema, ReadonlySet<ValueType>>): ReadonlySet<ValueType>;
declare function areTypeDisjoint(schemas: readonly Schema[]): boolean;
declare function annotationOf<Key extends keyof Annotations>(schema: Schema, key: Key): Annotations[Key];
declare function childrenOf(schema: Schema): readonly Schema[];
declare function isBareType(schema: Schema): boolean;
declare function boundsOf({
  format,
  minimum,
  maximum
}: NumberSchema): Pick<NumberSchema, "minimum" | "maximum">;
interface GeneratedFile {
  readonly path: string;
  readonly content: string;
}
interface Template<Options = unknown> {
  readonly name: string;
  generate(input: Input, options: Options): readonly GeneratedFile[] | Promise<readonly GeneratedFile[]>;
}
export { Annotations, ArraySchema, BinarySchema, Callback, ConditionalSchema, Containment, Content, type Diagnostic, Encoding, EnumSchema, Evaluation, type Excerpt, Filter, type FormatOptions, type GeneratedFile, Group, GroupingStrategy, Input, InputType, IntersectionSchema, Json, JsonType, LoadOptions, type LoadResult, type Location, NamedSchema, NotSchema, NumberSchema, ObjectSchema, OpenApi30Document, OpenApi31Document, OpenApi32Document, OpenApiDocument, Operation, OperationSelection, Parameter, type Place, PlainSchema, RefSchema, RemoteHeader, RemoteHeaders, Renames, RequestBody, Response, Schema, SecurityRequirement, SecurityScheme, Server, ServerVariable, SourceOptions, Stage, StringSchema, TaggedCase, TaggedSchema, type Template, UnevaluatedSchema, UnionSchema, annotationOf, areTypeDisjoint, boundsOf, childrenOf, dereference, didYouMean, formatDiagnostics, isBareType, loadInput, typesOf, validateDescription };