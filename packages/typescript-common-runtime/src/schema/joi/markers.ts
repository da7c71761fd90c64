import type Joi from "joi"
import type { Rule } from "../contract.ts"
import { judge, MOST_PROBLEMS, walkOptionsFor } from "../validate.ts"

/** JSON is never coerced, and undeclared properties are dropped. */
export const asJson: Joi.ValidationOptions = { convert: false, stripUnknown: true }

/**
 * A custom check that runs a rule. The rule is kept on the function, where `ruleBehind` finds it: joi copies a
 * schema on each change, but keeps its functions.
 */
export function methodFor(rule: Rule): Joi.CustomValidator {
  const method: Joi.CustomValidator = (value, helpers) => {
    const outcome = judge(rule, value, helpers.prefs.abortEarly ? 1 : MOST_PROBLEMS, walkOptionsFor({}))
    if (outcome.ok) return outcome.value

    // Joi gives every custom check `errorsArray`, but its types list it for extensions only.
    const errors = (helpers as typeof helpers & { errorsArray(): Joi.ErrorReport[] }).errorsArray()
    for (const { path, message } of outcome.problems) {
      const error = refusal(message, helpers)
      error.path = [...error.path, ...path] as string[]
      errors.push(error)
    }
    return errors
  }
  return Object.assign(method, { rule })
}

export function ruleBehind(method: object | undefined): Rule | undefined {
  return method && "rule" in method ? (method.rule as Rule) : undefined
}

/** The text goes in as a value, because joi would evaluate braces in a template. */
export function refusal(problem: string, helpers: Joi.CustomHelpers): Joi.ErrorReport {
  return helpers.message({ custom: "{{#label}} {#problem}" }, { problem })
}
