import { bootstrap, createRouter } from "./generated/generated.js"
import type { t_Book } from "./generated/models.js"

const books: t_Book[] = []

const router = createRouter({
  booksList: ({ query }, respond) =>
    respond.with200().body(books.filter(({ genre }) => !query.genre || genre === query.genre)),

  booksAdd({ body }, respond) {
    const book = { id: books.length + 1, ...body }
    books.push(book)
    return respond.with201().body(book)
  },

  booksRead({ params }, respond) {
    const book = books.find(({ id }) => id === params.id)
    return book ? respond.with200().body(book) : respond.with404()
  },
})

const { address } = await bootstrap({
  router,
  port: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8080) },
})
const url = `http://${address.address}:${address.port}`

console.log(`Listening on ${url}. Try:

  curl -i ${url}/books -H 'content-type: application/json' -d '{"title": "Emma", "genre": "fiction"}'
`)
