export const cents = {
  decode: (text: string): number => Number(text.replace(".", "")),
  encode: (amount: number): string => (amount / 100).toFixed(2),
}
