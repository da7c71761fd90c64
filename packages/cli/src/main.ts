import { CommanderError, Command as Program } from "commander"
import manifest from "../package.json" with { type: "json" }
import { refuseStrays, withBareBooleans } from "./arguments.ts"
import { bundleCommand } from "./commands/bundle.ts"
import { type Command, type CommonFlags, sourceFlags } from "./commands/command.ts"
import { diffCommand } from "./commands/diff.ts"
import { generateCommand } from "./commands/generate.ts"
import { initCommand } from "./commands/init.ts"
import { mockCommand } from "./commands/mock.ts"
import { stubsCommand } from "./commands/stubs.ts"
import { validateCommand } from "./commands/validate.ts"
import { optionsFor, readFlags } from "./settings/flags.ts"
import { type ExitCode, Terminal } from "./terminal.ts"

/** Runs the `routewright` command. */
export async function main(args: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = 0
  let terminal = new Terminal(false)
  const program = new Program("routewright")
    .description("Turns an OpenAPI or TypeSpec description into a typed server that enforces it.")
    .version(manifest.version, "-v, --version")
    .exitOverride()

  function add<Flags extends CommonFlags>(command: Command<Flags>, isDefault = false): Program {
    const added = program.command(command.usage, { isDefault }).description(command.summary)
    for (const option of optionsFor(command.flags))
      added.addOption(option.helpGroup(headingOf(option.attributeName())))
    return added
      .allowUnknownOption()
      .allowExcessArguments()
      .action(async () => {
        refuseStrays(added, program, isDefault && args[0] !== added.name())
        const flags = readFlags(command.flags, added.opts())
        terminal = new Terminal(flags.verbose)
        exitCode = await command.run(flags, terminal, added.args)
      })
  }

  const generate = add(generateCommand, true).addHelpText(
    "after",
    "\nThe first of each list is the default. Each option can also be set as OPENAPI_<FLAG_NAME>\n" +
      "or in a config file. A flag beats the environment, which beats the config file.",
  )
  add(validateCommand)
  add(bundleCommand)
  add(diffCommand)
  add(mockCommand)
  add(initCommand)
  add(stubsCommand)
  program.addHelpText("after", () => `\n${generate.helpInformation()}`)

  try {
    await program.parseAsync(withBareBooleans(args, program), { from: "user" })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    return terminal.failure(error)
  }
}

function headingOf(flag: string): string {
  const readsSource = Object.entries(sourceFlags).some(([key, it]) => flag === (it.flag?.each ?? key))
  return readsSource ? "Reading the description:" : "Options:"
}
