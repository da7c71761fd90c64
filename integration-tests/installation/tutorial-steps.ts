/** What the tutorial asks of its reader. `output` has `…` wherever any text may stand. */
export type Step =
  | { kind: "write"; file: string; content: string }
  | { kind: "edit"; file: string; changes: Change[] }
  | { kind: "run"; script: string; output?: string }

type Change = { before: string; after: string }

/**
 * Makes a step of every code block. A block is a file's content, or a `diff` of it, if the sentence before it
 * ends with the file's name and a colon. Otherwise it is a shell script, or the output of the one before it.
 */
export function stepsOf(page: string): Step[] {
  const steps: Step[] = []
  for (const [, prose = "", language, code = ""] of page.matchAll(/(.*?)^```(\w+)\n(.*?)^```$/gms)) {
    const file = /`([\w./-]*\.\w+)`:\s*$/.exec(prose)?.[1]
    const last = steps.at(-1)
    if (language === "sh") steps.push({ kind: "run", script: code })
    else if (file && language === "diff") steps.push({ kind: "edit", file, changes: changesOf(code) })
    else if (file) steps.push({ kind: "write", file, content: code })
    else if (last?.kind === "run" && prose.trim() === "") last.output = code
    else throw new Error(`This block is not a file, a script or a script's output:\n${code}`)
  }
  return steps
}

function changesOf(diff: string): Change[] {
  return diff.split("…\n").map((hunk) => ({
    before: hunk.replace(/^\+.*\n/gm, "").replace(/^./gm, ""),
    after: hunk.replace(/^-.*\n/gm, "").replace(/^./gm, ""),
  }))
}

export function patternOf(output: string): RegExp {
  const parts = output.trim().split("…")
  return new RegExp(parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join(".*"), "s")
}
