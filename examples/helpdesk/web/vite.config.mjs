import react from "@vitejs/plugin-react"
import { defineConfig } from "vite"

export default defineConfig({
  plugins: [react()],
  // In development, the API is the server that `pnpm dev` starts.
  server: { proxy: { "/v1": `http://127.0.0.1:${process.env.PORT ?? 8080}` } },
})
