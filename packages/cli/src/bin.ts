#!/usr/bin/env node
import module from "node:module"

// From Node 22 on, this spares later runs the compiling of the generator's own code.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function")
  module.enableCompileCache()

// A reader such as `head` may leave before all is said.
process.stdout.on("error", () => {})

const { main } = await import("./main.ts")
process.exitCode = await main(process.argv.slice(2))
