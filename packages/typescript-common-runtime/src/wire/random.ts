/** Random digits, for a boundary that no value can be crafted to contain. React Native has no `crypto`. */
export function randomDigits(): string {
  const numbers = new Uint32Array(4)
  return (globalThis.crypto?.getRandomValues(numbers) ?? numbers.map(() => Math.random() * 2 ** 32)).join("")
}
