// Only for generated code. Users commit that code, so these exports are never removed or renamed.
// What a generated client passes to `buildClientWith`.

import { closestDeclared, formatHeader, formPartsOf } from "@routewright/typescript-common-runtime/wire"
import type { Feature } from "./call.ts"
import { convertInput } from "./conversions/input.ts"
import { convert } from "./conversions/table.ts"
import { ANY_TYPE } from "./media/any-type.ts"
import { JSON_ONLY } from "./media/json-only.ts"
import { typeWithin } from "./media/ranges.ts"
import { credentialsFor } from "./request/credentials.ts"
import { writeFile, writeMultipart } from "./request/files.ts"
import { writeEvents, writeForm, writeJsonLines, writeText } from "./request/formats.ts"
import { fitToMethod } from "./request/methods.ts"
import { addCookies, addHeaders, formatStyledQuery } from "./request/parameters.ts"
import { formatStyledPath } from "./request/path-styles.ts"
import { formatBasic, inCookie, inQuery, tokenUrlOf } from "./request/schemes.ts"
import { parseExactly } from "./response/exact-json.ts"
import { readFile } from "./response/formats/file.ts"
import { readForm } from "./response/formats/form.ts"
import { readEvents, readJsonLines } from "./response/formats/items.ts"
import { readMultipart } from "./response/formats/multipart.ts"
import { parseHeader } from "./response/formats/text-parser.ts"
import { readText, readUndescribed, readXml } from "./response/formats/texts.ts"
import { readHeaders } from "./response/headers.ts"
import { judgeInput, judgeOutput } from "./schemas.ts"

export const credentials: Feature = { credentialsFor }
export const basicCredentials: Feature = { formatBasic }
export const queryCredentials: Feature = { queryCarrier: inQuery }
export const cookieCredentials: Feature = { cookieCarrier: inCookie }
export const tokenUrls: Feature = { tokenUrlOf }

/** Converts values by a table. */
export const conversions: Feature = { convertInput, convertOutput: convert }
/** Validates and converts values with zod or joi. */
export const validation: Feature = { judgeInput, judgeOutput }
export const exactIntegers: Feature = { parseExact: parseExactly }
/** TRACE, CONNECT, and a body with GET or HEAD. */
export const unusualMethods: Feature = { fitToMethod }
/** Every client has this or `mediaTypes`. */
export const jsonOnly: Feature = { mediaTypes: JSON_ONLY }
/** Bodies other than JSON, and a choice of types for a request. */
export const mediaTypes: Feature = { mediaTypes: ANY_TYPE }
/** Ranges such as `image/*`, and media types with parameters. */
export const mediaRanges: Feature = { closestDeclared, typeWithin }

export const pathStyles: Feature = { formatStyledPath }
export const queryStyles: Feature = { formatQuery: formatStyledQuery }
/** In requests and responses. */
export const headerStyles: Feature = { formatHeader, parseHeader }
export const headerParameters: Feature = { addHeaders }
export const cookieParameters: Feature = { addCookies }

export const fileRequests: Feature = { bytesWriter: writeFile }
export const textRequests: Feature = { textWriter: writeText, xmlWriter: writeText }
export const formRequests: Feature = { formWriter: writeForm }
export const multipartRequests: Feature = { multipartWriter: writeMultipart }
/** Fields with a style, and files inside objects. */
export const multipartStyles: Feature = { formPartsOf }
export const eventRequests: Feature = { eventsWriter: writeEvents }
export const jsonLinesRequests: Feature = { "json-linesWriter": writeJsonLines }

export const responseHeaders: Feature = { readHeaders }
export const fileResponses: Feature = { bytesReader: readFile }
export const textResponses: Feature = { textReader: readText }
export const xmlResponses: Feature = { xmlReader: readXml }
export const formResponses: Feature = { formReader: readForm }
export const multipartResponses: Feature = { multipartReader: readMultipart }
export const eventResponses: Feature = { eventsReader: readEvents }
export const jsonLinesResponses: Feature = { "json-linesReader": readJsonLines }
export const undescribedResponses: Feature = { readUndescribed }
