import { r as SchemaLibrary } from "./library-6nG6yH_i.js";
import { n as Format } from "./formats-UbdzHHFn.js";
import { n as HelperName, t as HelperArguments } from "./helpers-DtU0GWMS.js";
import { z } from "zod";

type AnySchema = {
  readonly _zod: object;
};
type Helper<Name extends HelperName> = <Output = unknown>(...args: HelperArguments<AnySchema>[Name]) => z.ZodType<Output>;
declare const allOf: Helper<"allOf">;
declare const anyOf: Helper<"anyOf">;
declare const oneOf: Helper<"oneOf">;
declare const not: Helper<"not">;
declare const conditional: Helper<"conditional">;
declare const tagged: Helper<"tagged">;
declare const whenType: Helper<"whenType">;
declare const objectWith: Helper<"objectWith">;
declare const withKeywords: Helper<"withKeywords">;
declare const unevaluatedProperties: Helper<"unevaluatedProperties">;
declare const unevaluatedItems: Helper<"unevaluatedItems">;
declare const enumOf: Helper<"enumOf">;
declare const lazy: Helper<"lazy">;
declare function binary<Output = Blob>(): z.ZodType<Output>;
declare function dropped(schema: AnySchema): z.ZodOptional<z.ZodType<undefined>>;
declare const formatted: (...formats: Format[]) => z.ZodString;
declare function multipleOf(divisor: number): z.core.$ZodCheck<number>;
declare const schemaLibrary: SchemaLibrary<AnySchema>;
export { allOf, anyOf, binary, conditional, dropped, enumOf, formatted, lazy, multipleOf, not, objectWith, oneOf, schemaLibrary, tagged, unevaluatedItems, unevaluatedProperties, whenType, withKeywords };