import "@typespec/http";
import "./models.tsp";

using Http;

@service(#{ title: "Library" })
namespace Library;

@route("/books")
interface Books {
  /** Lists the books, or those of one genre. */
  list(@query genre?: Genre): Book[];

  /** Adds a book. */
  @post
  add(@body book: Book): CreatedResponse & Body<Book>;

  /** Reads one book. */
  read(@path id: int32): Book | NotFoundResponse;
}
