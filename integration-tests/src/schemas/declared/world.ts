import path from "node:path"
import { loadInput } from "@routewright/core"
import { Values } from "@routewright/values"
import { scratchFolder } from "../../support/index.ts"
import { ref } from "../compile.ts"
import { sampleComponents, sampleValues, seed, variationsOf } from "./samples.ts"

/** An API in which each random schema is a request, a reply and a webhook, with values to try on each. */
export async function sampleWorld(count: number, randomValues: number) {
  const { described, plain } = sampleComponents(count)
  const names = Object.keys(described)
  const json = (name: string) => ({ "application/json": { schema: ref(name) } })
  const post = (operationId: string, content: object) => ({
    operationId,
    requestBody: { required: true, content },
    responses: { 204: { description: "Done" } },
  })
  const pathItem = (name: string, index: number) => ({
    post: post(`add${name}`, {
      ...json(name),
      ...(index % 3 === 0 && { "multipart/form-data": { schema: ref(name) } }),
    }),
    get: { operationId: `get${name}`, responses: { 200: { description: "It", content: json(name) } } },
  })
  const description = {
    openapi: "3.1.0",
    info: { title: "Random", version: "1" },
    paths: Object.fromEntries(names.map((name, index) => [`/${name}`, pathItem(name, index)])),
    webhooks: Object.fromEntries(names.map((name) => [`on${name}`, { post: post(`on${name}`, json(name)) }])),
    components: { schemas: described },
  }
  const file = path.join(scratchFolder({ "openapi.json": description }), "openapi.json")
  const { input } = await loadInput([file])

  // Few random values are valid, so the others are made up for each schema, and then varied.
  const random = sampleValues(randomValues)
  const makers = ["request", "response"].map((side) => new Values({ side, seed }))
  const valuesFor = ({ name, schema }) => {
    const fitting = makers.map((it) => it.fitting(schema)).flatMap((it) => (it.ok ? [it.value] : []))
    const both = fitting.every((it) => it?.constructor === Object) ? [Object.assign({}, ...fitting)] : []
    const texts = [...both.flatMap(variationsOf), ...fitting.flatMap(variationsOf), ...random].map((it) =>
      JSON.stringify(it),
    )
    return [name, [...new Set(texts)].map((text) => JSON.parse(text))]
  }
  const values: Record<string, unknown[]> = Object.fromEntries(input.schemas.map(valuesFor))

  /** A fault, with all that it takes to see it again. */
  function report(name: string, facts: object) {
    const involved = new Set([name])
    for (const it of involved)
      for (const other of JSON.stringify(described[it] ?? {}).match(/S\d+/g) ?? []) involved.add(other)
    const schemas = Object.entries(described).filter(
      ([it]) => involved.has(it) || involved.has(it.replace(/Child.*/, "")),
    )
    return `SEED=${seed} ${name} ${JSON.stringify(facts)} with ${JSON.stringify(Object.fromEntries(schemas))}`
  }
  return { names, plain, description, file, values, report }
}
