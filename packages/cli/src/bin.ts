#!/usr/bin/env node
import module from "node:module"
import v8 from "node:v8"

// From Node 22 on, this caches the generator's compiled code for later runs.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") {
  module.enableCompileCache()
}

// Ignore a closed pipe, as with `routewright bundle | head`.
process.stdout.on("error", () => {})

const isNode20 = process.versions.v8.startsWith("11.3.")

// Most objects of a run live until its end, so let V8's young generation grow to its full size at once.
if (isNode20) v8.setFlagsFromString("--semi-space-growth-factor=16")

const { main } = await import("./main.ts")

// Node 20 spends a quarter of a run's CPU time optimizing functions that have already finished their work.
// This makes it wait ten times as long before it optimizes. Later versions of V8 do not have the flag.
if (isNode20) v8.setFlagsFromString("--interrupt-budget=1300000")

process.exitCode = await main(process.argv.slice(2))
