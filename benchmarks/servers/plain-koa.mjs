import Router from "@koa/router"
import Koa from "koa"
import { koaBody } from "koa-body"

export default ({ route, handle }) => {
  const router = new Router().post(route, (ctx) => {
    ctx.status = 201
    ctx.body = handle(ctx.params, ctx.request.body)
  })
  return new Koa().use(koaBody()).use(router.routes()).callback()
}
