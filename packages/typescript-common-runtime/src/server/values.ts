export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null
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
