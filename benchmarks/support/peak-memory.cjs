const fs = require("node:fs")

/** This process's peak resident memory in MB. On Linux, `maxRSS` would start at the peak of its parent. */
exports.peakMegabytes = () => {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : ""
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024
}
