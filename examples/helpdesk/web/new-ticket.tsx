import { formValues } from "@routewright/typescript-fetch-runtime/zod"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { type SubmitEvent, useState } from "react"
import type { Queries } from "./api/generated/queries.js"
import { s_TicketInput } from "./api/generated/schemas.js"

export function NewTicket({ queries }: { queries: Queries }) {
  const cache = useQueryClient()
  const [problem, setProblem] = useState<string>()
  const { mutate, error, isPending } = useMutation({
    ...queries.openTicket(),
    onSuccess: () => cache.invalidateQueries(queries.listTickets.filter()),
  })

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = event.currentTarget
    const parsed = s_TicketInput.safeParse(formValues(s_TicketInput, new FormData(form)))
    setProblem(parsed.error?.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join(". "))
    if (parsed.success) mutate({ body: parsed.data }, { onSuccess: () => form.reset() })
  }

  const alert = problem ?? (error?.kind === "status" ? error.body.message : error?.message)
  return (
    <form onSubmit={submit}>
      <label>
        Subject <input name="subject" />
      </label>
      <label>
        Due <input name="due_at" type="datetime-local" />
      </label>
      <button type="submit" disabled={isPending}>
        Open ticket
      </button>
      {alert && <p role="alert">{alert}</p>}
    </form>
  )
}
