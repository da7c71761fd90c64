// Describes styles and security schemes as the runtimes' descriptors have them. Defaults are left
// out.
import {
  defaultExplode,
  defaultStyle,
  type SecurityScheme as SchemeDescriptor,
  type Serialization,
  type Serializations,
} from "@routewright/typescript-common-runtime/wire"
import type { Content, Encoding, Parameter, SecurityScheme } from "../input/model.ts"

export function describeScheme(scheme: SecurityScheme): SchemeDescriptor {
  const { type } = scheme
  if (type === "apiKey") return { type, in: scheme.in, name: scheme.parameter }
  if (type !== "http") return { type }
  return { type, scheme: scheme.scheme, ...(scheme.spelling && { spelling: scheme.spelling }) }
}

export function describeStyles(parameters: readonly Parameter[]): Serializations {
  return departures(parameters.map((parameter) => [parameter.name, ofParameter(parameter)]))
}

export function describeEncoding({ encoding }: Content): Serializations {
  return departures([...encoding].map(([name, field]) => [name, ofField(field)]))
}

function departures(entries: readonly (readonly [string, Serialization])[]): Serializations {
  return Object.fromEntries(entries.filter(([, serialization]) => Object.keys(serialization).length > 0))
}

function ofParameter(parameter: Parameter): Serialization {
  const { content, style, explode, allowReserved, allowEmptyValue } = parameter
  if (content) {
    const encoding = describeEncoding(content)
    return {
      ...(parameter.in === "querystring" && { querystring: true }),
      contentType: content.mediaType,
      ...(Object.keys(encoding).length > 0 && { encoding }),
    }
  }
  return {
    ...(style !== defaultStyle(parameter.in) && { style }),
    ...(style !== "deepObject" && explode !== defaultExplode(style) && { explode }),
    ...(allowReserved && { allowReserved }),
    ...(allowEmptyValue && { allowEmptyValue }),
  }
}

function ofField({ contentType, onePart, style, explode, allowReserved }: Encoding): Serialization {
  // Writing any of these three selects the form style, so even `allowReserved: false` must produce a `style`.
  if ((style ?? explode ?? allowReserved) === undefined)
    return contentType ? { contentType, ...(onePart && { onePart }) } : {}
  const settled = style ?? "form"
  return {
    style: settled,
    ...(settled !== "deepObject" && explode === !defaultExplode(settled) && { explode }),
    ...(allowReserved && { allowReserved }),
  }
}
