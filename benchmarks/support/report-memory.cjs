const fs = require("node:fs")
const { isMainThread } = require("node:worker_threads")

if (isMainThread) process.on("exit", () => fs.writeSync(3, String(process.resourceUsage().maxRSS / 1024)))
