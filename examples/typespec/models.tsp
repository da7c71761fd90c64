namespace Library;

enum Genre {
  fiction,
  history,
  science,
}

model Book {
  @visibility(Lifecycle.Read)
  id: int32;

  @minLength(1)
  title: string;

  genre: Genre;
  published?: plainDate;
}
