import { type Matcher, matcherFor } from "./matcher.ts"

/**
 * The same pattern, with a `test` that cannot backtrack. Zod and joi call only that method, so their own errors
 * and JSON Schema stay as they are. Generated schemas use it for patterns such as `^(a+)+$`.
 */
export function linear(pattern: RegExp): RegExp {
  let matches: Matcher | undefined
  const test: Matcher = (text) => {
    matches ??= matcherFor(pattern)
    return matches(text)
  }
  return Object.defineProperty(new RegExp(pattern), "test", { value: test })
}
