import Koa from "koa"
import { generatedRouter } from "./generated.mjs"

export default async (operation, file) =>
  new Koa().use((await generatedRouter(operation, file)).routes()).callback()
