import type Joi from "joi"
import { REFUSED } from "../rules/compiled.ts"
import type { Rule } from "../rules/rule.ts"
import { explain, MOST_PROBLEMS, parse } from "../validate.ts"

/** A custom check that runs a rule, and shows it to the runtime. Joi copies schemas, but not their functions. */
export function methodFor(rule: Rule): Joi.CustomValidator {
  const method: Joi.CustomValidator = (value, helpers) => {
    const output = parse(rule, value)
    if (output !== REFUSED) return output

    // Joi gives every custom check `errorsArray`, but its types list it for extensions only.
    const errors = (helpers as typeof helpers & { errorsArray(): Joi.ErrorReport[] }).errorsArray()
    for (const { path, message } of explain(rule, value, helpers.prefs.abortEarly ? 1 : MOST_PROBLEMS)) {
      const error = refusal(message, helpers)
      error.path = [...error.path, ...path] as string[]
      errors.push(error)
    }
    return errors
  }
  return Object.assign(method, { rule })
}

/** The text goes in as a value, because joi would evaluate braces in a template. */
export function refusal(problem: string, helpers: Joi.CustomHelpers): Joi.ErrorReport {
  return helpers.message({ custom: "{{#label}} {#problem}" }, { problem })
}
