import {
  type ExpressionSource,
  evaluateExpression,
  formatScalar,
  isExpression,
  percentEncode,
  sentValueOf,
} from "@routewright/typescript-common-runtime/wire"

/** Literal text that has not yet reached the URL's path, query or fragment. */
const BEFORE_THE_PATH = /^([a-z]*:\/\/)?[^/?#]*$/i

/** Fills in the runtime expressions of a callback's key. A value in the path or query stays one value there. */
export function callbackUrl(template: string, source: ExpressionSource): string {
  if (template.startsWith("$")) return textOf(template, source)
  let literal = ""
  // Literal text and expressions alternate.
  const pieces = template.split(/\{(\$[^{}]*)\}/).map((piece, index) => {
    if (index % 2 === 0) {
      literal += piece
      return piece
    }
    const text = textOf(piece, source)
    if (BEFORE_THE_PATH.test(literal)) return text
    if (/^\.\.?$/.test(text) && !literal.includes("?"))
      throw new TypeError(`${piece} is only dots, which would change the path`)
    return percentEncode(text)
  })
  return pieces.join("")
}

function textOf(expression: string, source: ExpressionSource): string {
  if (!isExpression(expression))
    throw new TypeError(`${expression} is not a runtime expression; give the URL itself`)
  const value = sentValueOf(evaluateExpression(expression, source))
  if (value === undefined || typeof value === "object") {
    throw new TypeError(`the callback's URL needs ${expression}, which is missing or is not text`)
  }
  return formatScalar(value)
}
