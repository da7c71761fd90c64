import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { createProject } from "../cli/project.ts"
import { pages, ROOT, read } from "./pages.ts"

test("every link between pages leads to a file, and to a heading in it", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  const broken = [...pages, "CONTRIBUTING.md"].flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```/gms, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
    ]
      .filter(([, link, anchor]) => {
        const file = link ? path.join(path.dirname(page), link) : page
        if (!fs.existsSync(path.join(ROOT, file))) return true
        return anchor && ![...read(file).matchAll(/^#+ (.*)/gm)].some((it) => anchorOf(it[1]) === anchor)
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test("the README leads to every page", () => {
  const readme = read("README.md")
  expect(pages.filter((page) => page !== "README.md" && !readme.includes(`](${page})`))).toEqual([])
})

test("the pages on the command name every command, flag and template that its help does", async () => {
  const project = createProject()
  const helpOf = async (command) => (await project.run(`${command} --help`)).stdout
  const namesIn = (text, pattern): string[] => text.match(pattern) ?? []
  const help = await helpOf("")
  const commands = namesIn(help, /(?<=^ {2})\w+(?= \[options\])/gm)
  expect(commands).toContain("diff")
  const cli = read("docs/cli.md")
  expect(commands.filter((name) => !new RegExp(`routewright \\[?${name}`).test(cli))).toEqual([])

  const FLAG = /--[a-z][a-z-]+/g
  for (const command of commands) {
    const ownPage = `docs/${command}.md`
    const documented = namesIn(cli + (pages.includes(ownPage) ? read(ownPage) : ""), FLAG)
    const missing = namesIn(await helpOf(command), FLAG).filter((flag) => !documented.includes(flag))
    expect(missing, command).toEqual([])
  }

  const TEMPLATE = /typescript-[a-z-]+/g
  const templates = namesIn(read("docs/templates.md"), TEMPLATE)
  expect(templates).toEqual(expect.arrayContaining(namesIn(help, TEMPLATE)))
})
