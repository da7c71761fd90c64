/** What is declared for a status: by its exact code, else its range, else `default`. */
export function matchStatus<Response>(
  responses: Readonly<Record<string, Response>>,
  status: number,
): Response | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default
}

export function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304
}
