import fs from "node:fs"
import path from "node:path"
import { chromium } from "playwright-core"
import { afterAll } from "vitest"

// Chromium then talks to nothing but the pages that it is sent to.
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(path.delimiter).map((dir) => path.join(dir, "chromium"))
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file))
  if (!found) throw new Error("Install chromium, or set CHROMIUM to the path of a Chromium or Chrome.")
  return found
}

/** It is closed after the test file. */
export const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET })
afterAll(() => browser.close())
