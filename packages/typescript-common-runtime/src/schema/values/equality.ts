import { isContainer, isEntries, presentKeys, readOwn } from "./value-type.ts"

// Both are secret, so that nobody can send values whose hashes collide.
const SEED = randomWord()
const MULTIPLIER = randomWord() | 0x4000_0001
/** Hashing this much again costs more than remembering the result. */
const WORTH_REMEMBERING = 16

const number = new Float64Array(1)
const numberParts = new Uint16Array(number.buffer)

/** As JSON Schema compares values. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => areEqual(item, b[index]))
  if (a instanceof Date || b instanceof Date) return a instanceof Date && b instanceof Date && +a === +b
  if (!isEntries(a) || !isEntries(b)) return isNumeric(a) && isNumeric(b) && a <= b && a >= b
  const keys = presentKeys(a)
  return keys.every((key) => areEqual(a[key], readOwn(b, key))) && keys.length === presentKeys(b).length
}

/**
 * The indexes of the first two items that are equal. `known` keeps the hashes of large parts, so that lists
 * inside lists cost their size once, and not once for each level.
 */
export function findDuplicate(
  items: readonly unknown[],
  known: Map<unknown, number>,
): readonly [number, number] | undefined {
  if (items.length < 2) return undefined
  const hasher = new Hasher(known)
  // An open hash table, at most half full. A Map takes several times as long to grow.
  const size = 2 ** (33 - Math.clz32(items.length))
  const indexes = new Array<number>(size).fill(-1)
  const hashes: number[] = []
  for (let index = 0; index < items.length; index++) {
    // Thirty bits, which V8 keeps without allocating.
    const hash = hasher.hash(items[index]) >>> 2
    let slot = hash % size
    for (; indexes[slot] !== -1; slot = (slot + 1) % size) {
      const earlier = indexes[slot] as number
      if (hashes[earlier] === hash && areEqual(items[earlier], items[index])) return [earlier, index]
    }
    indexes[slot] = index
    hashes.push(hash)
  }
  return undefined
}

class Hasher {
  readonly #known: Map<unknown, number>
  #work = 0

  constructor(known: Map<unknown, number>) {
    this.#known = known
  }

  hash(value: unknown): number {
    this.#work++
    if (typeof value === "string") return this.#hashText(value)
    if (typeof value === "number") return hashNumber(value)
    if (typeof value === "bigint") return this.#hashBigInteger(value)
    if (!isContainer(value)) return mix(SEED, value === null ? 0 : value ? 1 : 2)

    const before = this.#work
    const hash = this.#known.get(value) ?? this.#hashContainer(value)
    if (this.#work - before >= WORTH_REMEMBERING) {
      this.#known.set(value, hash)
      this.#work = before
    }
    return hash
  }

  #hashContainer(value: object): number {
    if (Array.isArray(value)) return value.reduce((hash, item) => mixWord(hash, this.hash(item)), SEED + 1)
    if (value instanceof Date) return hashNumber(value.getTime())
    // A file equals only itself.
    if (!isEntries(value)) return this.#known.set(value, randomWord()).get(value) ?? 0
    // A sum, since the order of keys does not count.
    let sum = 0
    for (const key of Object.keys(value)) {
      if (value[key] !== undefined) sum = (sum + mixWord(this.#hashText(key), this.hash(value[key]))) | 0
    }
    return mixWord(SEED + 2, sum)
  }

  #hashText(text: string): number {
    this.#work += text.length >> 3
    let hash = SEED + 3
    for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index))
    return mixWord(hash, text.length)
  }

  /** Millions of integers round to one number, and must not share its hash. */
  #hashBigInteger(value: bigint): number {
    const rounded = Number(value)
    const isExact = Number.isFinite(rounded) && BigInt(rounded) === value
    return isExact ? hashNumber(rounded) : this.#hashText(value.toString(16))
  }
}

function hashNumber(value: number): number {
  // The sum makes -0 into 0.
  number[0] = value + 0
  let hash = SEED + 4
  for (let index = 0; index < numberParts.length; index++) hash = mix(hash, numberParts[index] as number)
  return hash
}

/** Takes sixteen bits at a time: a difference in the top bit would pass any multiplier unchanged. */
function mix(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, MULTIPLIER)
  const spread = Math.imul(product ^ (product >>> 15), 0x2c1b_3c6d)
  return spread ^ (spread >>> 16)
}

function mixWord(hash: number, word: number): number {
  return mix(mix(hash, word & 0xffff), word >>> 16)
}

function randomWord(): number {
  return (Math.random() * 2 ** 32) | 0
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint"
}
