import { useMutation } from "@tanstack/react-query"
import { createClient, unwrap } from "./api/generated/client.js"

function issueToken(form: FormData) {
  const client = createClient({
    security: { client: { username: String(form.get("name")), password: String(form.get("secret")) } },
    // Otherwise the browser meets a wrong secret with a password dialog of its own.
    credentials: "omit",
  })
  return unwrap(client.issueToken({ body: { grant_type: "client_credentials", scope: "read write" } }))
}

export function SignIn({ onToken }: { onToken(token: string): void }) {
  const { mutate, isError } = useMutation({
    mutationFn: issueToken,
    onSuccess: (granted) => onToken(granted.access_token),
  })

  return (
    <form action={mutate}>
      <label>
        Name <input name="name" required />
      </label>
      <label>
        Secret <input name="secret" type="password" required />
      </label>
      <button type="submit">Sign in</button>
      {isError && <p role="alert">Signing in failed.</p>}
    </form>
  )
}
