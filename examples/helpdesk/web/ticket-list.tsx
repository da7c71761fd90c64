import { useQuery } from "@tanstack/react-query"
import type { Queries } from "./api/generated/queries.js"

const time = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" })

export function TicketList({ queries }: { queries: Queries }) {
  const { data: tickets, error } = useQuery(queries.listTickets())

  if (error) return <p role="alert">{error.kind === "status" ? error.body.message : error.message}</p>
  if (!tickets) return <p>Loading…</p>
  if (tickets.length === 0) return <p>No tickets yet.</p>
  return (
    <table>
      <thead>
        <tr>
          <th>Ticket</th>
          <th>Subject</th>
          <th>Due</th>
        </tr>
      </thead>
      <tbody>
        {tickets.map(({ id, subject, due_at }) => (
          <tr key={id}>
            <td>{id}</td>
            <td>{subject}</td>
            <td>{due_at && time.format(due_at)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
