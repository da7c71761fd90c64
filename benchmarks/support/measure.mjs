import { spawnSync } from "node:child_process"
import { inBenchmarks } from "./places.mjs"

/**
 * Measures each of `contenders` once a round, in turn and in reverse every other round, so that a change in
 * the machine's load falls on all alike. Returns each one's samples.
 */
export async function alternate(rounds, contenders) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed())
      samples[name].push(await contenders[name]())
  }
  return samples
}

function middle(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
}

export const median = (samples, key) => middle(samples.map((sample) => sample[key]))

/** The median of the rounds' own ratios, with their range. */
export function ratio(above, below, key) {
  const ratios = above.map((sample, round) => sample[key] / below[round][key])
  const range =
    above === below ? "" : ` (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`
  return middle(ratios).toFixed(2) + range
}

/** Runs Node to its end, which must be a success, and gives its output, wall time and peak memory. */
export function runNode(args, cwd) {
  const start = performance.now()
  const { status, error, output } = spawnSync(
    process.execPath,
    ["--require", inBenchmarks("support/report-memory.cjs"), ...args],
    {
      cwd,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      timeout: 300_000,
      maxBuffer: 2 ** 28,
    },
  )
  const seconds = (performance.now() - start) / 1000
  if (status !== 0)
    throw error ?? new Error(`${args.join(" ")} failed:\n${(output[1] + output[2]).slice(-600)}`)
  return { seconds, megabytes: Number(output[3]), stdout: output[1] }
}

/** Prints rows of the same keys as a Markdown table. */
export function printTable(title, rows) {
  const keys = Object.keys(rows[0])
  const widths = keys.map((key) => Math.max(key.length, ...rows.map((row) => String(row[key]).length)))
  const line = (cells) => `| ${cells.map((cell, index) => String(cell).padEnd(widths[index])).join(" | ")} |`
  const lines = [keys, widths.map((width) => "-".repeat(width)), ...rows.map(Object.values)].map(line)
  console.log(`\n${title}\n\n${lines.join("\n")}`)
}
