import { UsageError } from "../errors.ts"
import * as is from "./checks.ts"
import { BUILT_IN_TEMPLATES, type Settings } from "./settings.ts"

export interface SettingDefinition {
  readonly check: is.Check
  /** Absent where only a config file can give the setting. */
  readonly flag?: Flag
}

export interface Flag {
  readonly short?: string
  /**
   * For a list that is given by repeating a flag: that flag's name in camelCase, such as `overlay` for
   * `overlays`.
   */
  readonly each?: string
  /**
   * The value's name in `--help`, which also selects how it is parsed. A `bool` flag may be given without a
   * value.
   */
  readonly value: "bool" | "json" | "pairs" | "file" | "folder" | "name" | "number" | "text"
  /** Absent for a flag that is accepted but not shown in `--help`. */
  readonly help?: string | undefined
}

export function toggle(help?: string): SettingDefinition {
  return { check: is.boolean, flag: { value: "bool", help } }
}

export function choice(help: string, choices: readonly string[], short?: string): SettingDefinition {
  const flag: Flag = { value: "name", help: `${help}: ${choices.join(", ")}`, ...(short && { short }) }
  return { check: is.oneOf(choices), flag }
}

const selection = is.object({ tags: is.listOf(is.text), operationIds: is.listOf(is.text) })
const header = is.object({ name: is.text, value: is.text }, ["name", "value"])
const codec = is.object({ module: is.text, export: is.text }, ["module", "export"])

const typeMapping: is.Check = (value, place) =>
  is.isRecord(value)
    ? codec(value, place)
    : is
        .oneOf(["Date", "bigint", "off"])(value, place)
        .map((fault) => `${fault} In a config file it can also be a codec, \`{ module, export }\`.`)

/** The one list behind flags, environment variables, config keys and the options of `generate()`. */
export const settingTable: Readonly<Record<keyof Settings, SettingDefinition>> = {
  input: {
    check: is.oneOrListOf(is.text),
    flag: { short: "i", value: "file", help: "path or URL of the description; also as a plain argument" },
  },
  output: { check: is.text, flag: { short: "o", value: "folder", help: "where to write" } },
  template: {
    check: (value, place) =>
      is.isRecord(value)
        ? [...is.text(value.name, `${place}.name`), ...is.callable(value.generate, `${place}.generate`)]
        : is.text(value, place),
    flag: {
      short: "t",
      value: "name",
      help: `${BUILT_IN_TEMPLATES.join(", ")}, or the path or package of your own`,
    },
  },
  schemaBuilder: choice("schema library", ["zod", "zod-v4", "joi"], "s"),
  inputType: choice("overrides the file extension", ["openapi3", "typespec"]),
  overlays: {
    check: is.oneOrListOf(is.text),
    flag: { each: "overlay", value: "file", help: "an Overlay document to apply; can be repeated" },
  },
  transform: { check: is.callable },
  service: { check: is.text, flag: { value: "name", help: "which of several TypeSpec services" } },
  apiVersion: { check: is.text, flag: { value: "name", help: "which version of a TypeSpec service" } },
  edition: {
    check: (value, place) => (value === 1 || value === 2 ? [] : [`${place} must be the number 1 or 2.`]),
    flag: { value: "number", help: "a set of defaults: 1, or 2 for what most teams want" },
  },
  reading: choice("how common idioms are read", ["literal", "intended"]),
  typeMappings: {
    check: is.recordOf(typeMapping),
    flag: { value: "pairs", help: "types by format, as in date-time=Date,int64=bigint" },
  },
  xmlBodies: choice("what XML bodies are to your code", ["text", "objects"]),
  splitModels: toggle("write a file for each model and each schema"),
  emitDescription: toggle("also write the description as a module, for the docs page"),
  emitQueries: toggle("typescript-fetch also writes queries.ts, for TanStack Query"),
  emitSchemas: toggle("typescript-fetch also writes every schema, for forms"),
  senders: toggle("typescript-fetch also writes senders/, for webhooks and callbacks"),
  groupingStrategy: choice("split the output", ["none", "first-tag", "first-slug"]),
  filenameConvention: choice("for the files of groups", [
    "kebab-case",
    "camel-case",
    "title-case",
    "snake-case",
  ]),
  tsServerImplementationMethod: choice("how Implementation is declared", [
    "type",
    "interface",
    "abstract-class",
  ]),
  tsAllowAny: toggle("write any in place of unknown"),
  tsIsEsmProject: toggle("overrides what package.json and tsconfig.json imply"),
  enumExtensibility: choice("closed for servers and open for clients unless set", ["closed", "open"]),
  enableRuntimeResponseValidation: toggle("make a client validate responses"),
  extractInlineSchemas: toggle("give nested inline objects names of their own"),
  overrideSpecificationTitle: { check: is.text, flag: { value: "text", help: "replaces info.title" } },
  remoteSpecRequestHeaders: {
    check: is.recordOf(is.oneOrListOf(header)),
    flag: { value: "json", help: '{"<url prefix>": {"name": ..., "value": ...} or a list of them}' },
  },
  allowRemoteRefs: toggle("follow $refs to origins other than the input's"),
  unknownProperties: choice("what becomes of undeclared properties", ["drop", "keep"]),
  lenientOneOf: toggle("treat oneOf as anyOf"),
  strict: toggle("fail on warnings"),
  filter: { check: is.object({ include: selection, exclude: selection }) },
  rename: { check: is.object({ schemas: is.recordOf(is.text), operations: is.recordOf(is.text) }) },
  allowUnusedImports: toggle("changes nothing: unused imports are never emitted"),
  enableTypedBasePaths: toggle(),
}

/** Checks an object of settings that may also have the keys of `others`. */
export function settingsCheck(others: Readonly<Record<string, is.Check>> = {}): is.Check {
  const checks = Object.entries(settingTable).map(([key, { check }]) => [key, check])
  return is.object({ ...Object.fromEntries(checks), ...others })
}

export function refuse(faults: readonly string[]): void {
  if (faults.length > 0) throw new UsageError(faults.join("\n"))
}
