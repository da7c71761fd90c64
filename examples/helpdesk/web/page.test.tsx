// @vitest-environment jsdom
import { QueryClient, QueryClientProvider } from "@tanstack/react-query"
import { cleanup, configure, fireEvent, render, screen } from "@testing-library/react"
import { afterEach, expect, test, vi } from "vitest"
import { App } from "./app.js"
import { createMock, type Implementation, mockTicket } from "./mock/generated/mock.js"
import type { t_Ticket } from "./mock/generated/models.js"

configure({ asyncUtilTimeout: 10_000 })
afterEach(cleanup)

const fill = (label: string, value: string) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } })
const press = (name: string) => fireEvent.click(screen.getByRole("button", { name }))
const alert = async () => (await screen.findByRole("alert")).textContent

/** Shows the page on the mock, and signs in. An operation without a handler gets a made-up reply. */
async function signIn(handlers?: Partial<Implementation>) {
  vi.stubGlobal("fetch", createMock(handlers).fetch)
  render(
    <QueryClientProvider client={new QueryClient({ defaultOptions: { queries: { retry: false } } })}>
      <App />
    </QueryClientProvider>,
  )
  fill("Name", "Ada")
  fill("Secret", "any")
  press("Sign in")
  await screen.findByLabelText("Subject")
}

test("needs no handler to show a ticket", async () => {
  await signIn()
  expect(await screen.findAllByRole("cell")).toHaveLength(3)
})

test("shows a ticket's exact id and its due date", async () => {
  const ticket = mockTicket({ id: 9007199254740993n, subject: "Fax", due_at: new Date(2030, 3, 1, 9) })
  await signIn({ listTickets: (_, respond) => respond.with200().body([ticket]) })

  const cells = await screen.findAllByRole("cell")
  expect(cells.map((cell) => cell.textContent)).toEqual(["9007199254740993", "Fax", "1 Apr 2030, 09:00"])
})

test("lists a ticket once it is opened", async () => {
  const tickets: t_Ticket[] = []
  await signIn({
    listTickets: (_, respond) => respond.with200().body(tickets),
    openTicket({ body }, respond) {
      const ticket = mockTicket(body)
      tickets.push(ticket)
      return respond.with201().body(ticket)
    },
  })
  await screen.findByText("No tickets yet.")

  fill("Subject", "The printer")
  fill("Due", "2030-04-01T09:00")
  press("Open ticket")

  await screen.findByRole("cell", { name: "The printer" })
  expect(tickets).toMatchObject([{ due_at: new Date(2030, 3, 1, 9) }])
})

test("sends no ticket that breaks the description", async () => {
  const openTicket = vi.fn()
  await signIn({ openTicket })
  fill("Subject", "x".repeat(201))
  press("Open ticket")

  expect(await alert()).toMatch(/^subject: .*200 characters/)
  expect(openTicket).not.toHaveBeenCalled()
})

test("shows the server's reason for a refusal, and keeps what was typed", async () => {
  await signIn({ openTicket: () => ({ status: 409, body: { code: 409, message: "That is known." } }) })
  fill("Subject", "The printer")
  press("Open ticket")

  expect(await alert()).toBe("That is known.")
  expect(screen.getByLabelText("Subject")).toHaveProperty("value", "The printer")
})
