import { EventEmitter, on } from "node:events"
import type { PGlite } from "@electric-sql/pglite"
import { HttpError } from "@routewright/typescript-express-runtime/errors"
import type { AttachmentRow, TicketRow } from "./database.js"
import type { Implementation, WebhooksImplementation } from "./generated/generated.js"

type Handlers = Omit<Implementation, "issueToken"> & WebhooksImplementation

/** Rows go out as they are, with their `Date`s, `bigint`s and `null`s. */
export function createTicketHandlers(db: PGlite): Handlers {
  const feed = new EventEmitter().setMaxListeners(0)

  async function open(source: TicketRow["source"], subject: string, dueAt?: Date) {
    const ticket = first(
      await db.sql<TicketRow>`
        insert into tickets (subject, due_at, source) values (${subject}, ${dueAt}, ${source}) returning *`,
    )
    feed.emit("opened", ticket)
    return ticket
  }

  async function* opened(signal: AbortSignal): AsyncGenerator<TicketRow> {
    for await (const [ticket] of on(feed, "opened", { signal })) yield ticket
  }

  return {
    async listTickets({ query }, respond) {
      const { rows } = await db.sql<TicketRow>`
        select * from tickets where opened_at >= ${query.since ?? new Date(0)}
        order by id desc limit ${query.limit}`
      return respond.with200().body(rows)
    },

    openTicket: async ({ body }, respond) =>
      respond.with201().body(await open("api", body.subject, body.due_at)),

    getTicket: async ({ params }, respond) =>
      respond.with200().body(first(await db.sql<TicketRow>`select * from tickets where id = ${params.id}`)),

    async attachFile({ params, body: { file } }, respond) {
      const content = new Uint8Array(await file.arrayBuffer())
      first(
        await db.sql`
          insert into attachments select id, ${file.name}, ${content} from tickets where id = ${params.id}
          on conflict (ticket) do update set name = excluded.name, content = excluded.content returning ticket`,
      )
      return respond.with204()
    },

    async getAttachment({ params }, respond) {
      const { name, content } = first(
        await db.sql<AttachmentRow>`select * from attachments where ticket = ${params.id}`,
      )
      return respond.with200().body(new File([content], name))
    },

    watchTickets: (_, respond) => respond.with200().body(opened(respond.signal)),

    async receiveMail({ body }, respond) {
      await open("mail", body.subject)
      return respond.with204()
    },
  }
}

function first<Row>({ rows: [row] }: { rows: Row[] }): Row {
  if (row === undefined) throw new HttpError(404)
  return row
}
