import { fixedExchange } from "../support/exchanges.mjs"
import { prepareReply, realReplies } from "../support/real-replies.mjs"
import { compareServers, ourServers, UNVALIDATED } from "../support/serving.mjs"

export default async function replies(rounds, starts) {
  for (const [name, source] of Object.entries(realReplies)) {
    const { input, reply, replyFile } = await prepareReply(source)
    await compareServers({
      title: `${name}, ${Math.round(JSON.stringify(reply).length / 1000)} kB, on express`,
      rounds,
      starts,
      exchange: fixedExchange(reply),
      operation: replyFile,
      servers: {
        [UNVALIDATED]: ["plain-express"],
        Ajv: ["ajv-express", input],
        ...(await ourServers(input, "express")),
      },
      baselines: [UNVALIDATED, "Ajv"],
    })
  }
}
