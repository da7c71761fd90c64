import { spawn } from "node:child_process"

/** Runs a shell command beside the watch. Signals are passed on to it, and this process ends when it does. */
export function runAlongside(command: string): void {
  // Some shells do not forward signals, so `exec` replaces the shell where the command is simple enough.
  const isPlain = process.platform !== "win32" && !/^\s*\w+=|[;&|(\n]/.test(command)
  const child = spawn(isPlain ? `exec ${command}` : command, { shell: true, stdio: "inherit" })
  let isStopped = false
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      isStopped = true
      child.kill(signal)
    })
  }
  child.on("exit", (code) => process.exit(code === 0 || isStopped ? 0 : 1))
}
