import type { Operation, Template } from "@routewright/cli"

export default {
  name: "routes",
  generate(input) {
    const lines = ["| Route | Statuses |", "| --- | --- |", ...input.operations.map(rowOf)]
    return [{ path: "routes.md", content: `# ${plain(input.title)}\n\n${lines.join("\n")}\n` }]
  },
} satisfies Template

function rowOf({ method, path, responses }: Operation): string {
  return `| ${plain(`${method} ${path}`)} | ${plain(responses.map((it) => it.status).join(", "))} |`
}

/** Text comes as the description wrote it, so a template escapes it for its own format. */
function plain(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>&|]/g, "\\$&")
}
