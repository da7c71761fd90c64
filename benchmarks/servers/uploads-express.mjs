import { pathToFileURL } from "node:url"
import express from "express"
import { scratchFolder } from "../support/places.mjs"

async function upload({ body }, respond) {
  let size = 0
  for await (const chunk of (body.file ?? body).stream()) size += chunk.length
  return respond.with201().body(size)
}

export default async (_operation, file) => {
  const { createRouter } = await import(pathToFileURL(file))
  const options = { uploads: { directory: scratchFolder("uploads") }, limits: { upload: 2 ** 31 } }
  return express().use(createRouter({ upload }, options))
}
