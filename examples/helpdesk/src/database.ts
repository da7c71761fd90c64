import { PGlite } from "@electric-sql/pglite"

export interface TicketRow {
  id: number | bigint
  subject: string
  opened_at: Date
  due_at: Date | null
  /** For the staff. The description does not declare it, so it is never sent. */
  source: "api" | "mail"
}

export interface AttachmentRow {
  name: string
  content: Uint8Array<ArrayBuffer>
}

/** In memory, unless it is given a folder. Ids start past 2^53, where a `number` would round them. */
export async function openDatabase(folder?: string): Promise<PGlite> {
  const db = await PGlite.create(folder)
  await db.exec(`
    create table if not exists tickets (
      id bigint generated always as identity (start with 9007199254740993) primary key,
      subject text not null,
      opened_at timestamptz not null default now(),
      due_at timestamptz,
      source text not null
    );
    create table if not exists attachments (
      ticket bigint primary key references tickets,
      name text not null,
      content bytea not null
    )`)
  return db
}
