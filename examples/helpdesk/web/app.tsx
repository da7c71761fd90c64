import { useMemo, useState } from "react"
import { createClient } from "./api/generated/client.js"
import { createQueries } from "./api/generated/queries.js"
import { NewTicket } from "./new-ticket.js"
import { SignIn } from "./sign-in.js"
import { TicketList } from "./ticket-list.js"

export function App() {
  const [token, setToken] = useState<string>()
  const queries = useMemo(() => createQueries(createClient({ security: { oauth: token } })), [token])

  if (!token) return <SignIn onToken={setToken} />
  return (
    <>
      <NewTicket queries={queries} />
      <TicketList queries={queries} />
    </>
  )
}
