#!/usr/bin/env node
import module from "node:module"
import v8 from "node:v8"

// From Node 22 on, this spares later runs the compiling of the generator's own code.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") {
  module.enableCompileCache()
}

// A reader such as `head` may leave before all is said.
process.stdout.on("error", () => {})

const isNode20 = process.versions.v8.startsWith("11.3.")

// Most of what a run makes lives to its end, so the young generation may as well reach its full size at once.
if (isNode20) v8.setFlagsFromString("--semi-space-growth-factor=16")

const { main } = await import("./main.ts")

// Node 20 spends a quarter of a run's CPU time on optimizing functions whose work is already done.
// This makes it wait ten times as long. Later versions of V8 do not know the flag.
if (isNode20) v8.setFlagsFromString("--interrupt-budget=1300000")

process.exitCode = await main(process.argv.slice(2))
