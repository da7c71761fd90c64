const fs = require("node:fs")
const { isMainThread } = require("node:worker_threads")
const { peakMegabytes } = require("./peak-memory.cjs")

if (isMainThread) process.on("exit", () => fs.writeSync(3, String(peakMegabytes())))
