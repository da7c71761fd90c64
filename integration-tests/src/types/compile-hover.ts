import { spawn } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url))

/** What an editor shows over the first `word` in `file`, as the compiler's language server gives it. */
export async function hoverOver(file: string, word: string): Promise<string> {
  const text = fs.readFileSync(file, "utf8")
  const before = text.slice(0, text.indexOf(word)).split("\n")
  const position = { line: before.length - 1, character: before.at(-1).length }
  const uri = pathToFileURL(file).href

  const server = spawn(process.execPath, [TSC, "--lsp", "--stdio"], { cwd: path.dirname(file) })
  function send(message: object) {
    const json = JSON.stringify({ jsonrpc: "2.0", ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
  }

  try {
    const initializationOptions = { userPreferences: { disableAutomaticTypeAcquisition: true } }
    const params = { processId: process.pid, rootUri: null, capabilities: {}, initializationOptions }
    send({ id: "start", method: "initialize", params })
    for await (const { id, method, result } of messagesOf(server.stdout)) {
      if (id === "hover") return result.contents.value
      if (id === "start") {
        send({ method: "initialized", params: {} })
        const textDocument = { uri, languageId: "typescript", version: 1, text }
        send({ method: "textDocument/didOpen", params: { textDocument } })
        send({ id: "hover", method: "textDocument/hover", params: { textDocument: { uri }, position } })
      } else if (id !== undefined && method !== undefined) send({ id, result: null })
    }
    throw new Error("The language server ended without an answer.")
  } finally {
    server.stdin.end()
  }
}

async function* messagesOf(stream: NodeJS.ReadableStream) {
  let unread = ""
  for await (const chunk of stream.setEncoding("latin1")) {
    unread += chunk
    for (;;) {
      const [head, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread) ?? []
      const end = head?.length + Number(length)
      if (head === undefined || unread.length < end) break
      yield JSON.parse(Buffer.from(unread.slice(head.length, end), "latin1").toString())
      unread = unread.slice(end)
    }
  }
}
