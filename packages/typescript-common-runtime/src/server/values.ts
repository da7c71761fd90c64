export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isRecord(value) && typeof value.then === "function"
}

/** Assigns an own property, also one called `__proto__`. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

export function getOwn<Value>(
  source: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return source !== undefined && Object.hasOwn(source, key) ? source[key] : undefined
}
