import { LEFT_OUT, type Parser, REFUSED } from "../contract.ts"
import { type ArrayRule, checkUnique } from "../rules/array.ts"
import { type Compilation, compilePart, settlePart } from "./part.ts"

/** The value itself is the output, unless an item changes. */
export function compileArray({ keywords }: ArrayRule, job: Compilation): Parser {
  const { source, wantsOutput } = job
  const { items, minItems = 0, maxItems = Infinity, uniqueItems } = keywords
  const [refused, leftOut] = [source.constant(REFUSED), source.constant(LEFT_OUT)]
  const byWalk = `walk.${wantsOutput ? "parseAt" : "judgeAt"}(key, ${source.constant(items)}, given)`

  return source.build("value, walk", [
    `if (value.length < ${source.constant(minItems)} || value.length > ${source.constant(maxItems)}) return ${refused}`,
    "let copy, isPruned = false",
    "for (let key = 0; key < value.length; key++) {",
    "const given = value[key]",
    "let part",
    compilePart(items, job),
    ...settlePart(job, byWalk, "[...value]"),
    "}",
    `const output = isPruned ? copy.filter((item) => item !== ${leftOut}) : (copy ?? value)`,
    uniqueItems ? `if (!${source.constant(checkUnique)}(output, walk, value)) return ${refused}` : "",
    "return output",
  ])
}
