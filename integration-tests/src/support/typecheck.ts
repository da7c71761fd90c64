import { execFile } from "node:child_process"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { scratchFolder } from "./generate.ts"

const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url))

const STRICTEST = {
  target: "es2022",
  module: "nodenext",
  types: ["node"],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
}

export interface CompileError {
  /** Absolute, or empty for an error of the whole run. */
  file: string
  line: number
  /** With its code, and all of its lines. */
  message: string
}

/** Checks every TypeScript file in `dirs`, in one run of tsc under the strictest flags. */
export async function typecheck(
  dirs: readonly string[],
  compilerOptions: object = {},
): Promise<CompileError[]> {
  const config = { compilerOptions: { ...STRICTEST, ...compilerOptions }, include: dirs }
  const cwd = scratchFolder({ "tsconfig.json": config })
  const { stdout } = await promisify(execFile)(process.execPath, [TSC, "--pretty", "false"], {
    cwd,
    maxBuffer: 2 ** 28,
  }).catch((failure) => {
    if (!failure.stdout) throw failure
    return failure
  })

  const reports: string[] = stdout.split(/\n(?=\S)/).filter((report: string) => report.trim() !== "")
  return reports.map((report) => {
    const [, file, line, message = report] = /^(.+?)\((\d+),\d+\): error (.*)/s.exec(report) ?? []
    return { file: file ? path.resolve(cwd, file) : "", line: Number(line ?? 0), message: message.trim() }
  })
}
