// Stands in for a database. It knows nothing of HTTP, so both servers use it.

export interface Todo {
  id: number
  title: string
  done: boolean
  due?: string | undefined
  attachment?: { name: string; size: number; content: Blob }
}

/** One person's todos. */
export class Account {
  readonly #todos: Todo[] = []

  list(done: boolean | undefined): Todo[] {
    return this.#todos.filter((todo) => done === undefined || todo.done === done)
  }

  find(id: number): Todo | undefined {
    return this.#todos.find((todo) => todo.id === id)
  }

  add(fields: Omit<Todo, "id">): Todo {
    const todo = { id: this.#todos.length + 1, ...fields }
    this.#todos.push(todo)
    return todo
  }

  attach(id: number, file: File): Todo | undefined {
    const todo = this.find(id)
    // The description does not declare `content`, so it never reaches a response.
    if (todo) todo.attachment = { name: file.name, size: file.size, content: file }
    return todo
  }
}

export const accountsByToken = new Map([["demo-token", new Account()]])
