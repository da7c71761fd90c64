import { Buffers } from "./buffers.ts"
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null
}

/** Also one from another realm, as under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]"
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isRecord(value) && typeof value.then === "function"
}

export function getOwn<Value>(
  source: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return source !== undefined && Object.hasOwn(source, key) ? source[key] : undefined
}

/** Whether `owner` has a function of this name, besides those that every object or instance has. */
export function hasMethod(owner: object, name: string): boolean {
  const method = Reflect.get(owner, name)
  if (typeof method !== "function" || method === Reflect.get({}, name)) return false
  return name !== "constructor" || method.prototype !== Object.getPrototypeOf(owner)
}

/** What `JSON.stringify` would see in the value's place. */
export function asJson(value: unknown): unknown {
  return isRecord(value) && typeof value.toJSON === "function" ? value.toJSON() : value
}

/** The same bytes, not a copy. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffers.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Calls a user's hook whose result is not needed. If it fails, that is logged and changes nothing. */
export function notify(hook: () => unknown): void {
  new Promise((resolve) => resolve(hook())).catch((error) => console.error(error))
}
