import type { Problem } from "@routewright/typescript-common-runtime/schema"

/** The first few issues, for an error's message. */
export function summarize(issues: readonly (Problem & { readonly in: string })[]): string {
  const shown = issues.slice(0, 3).map((issue) => `${[issue.in, ...issue.path].join(".")} ${issue.message}`)
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`)
  return shown.join("; ")
}
