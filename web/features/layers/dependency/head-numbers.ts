/** What is typed to choose a head: its number in as many digits as every other. After 99 come `a0` to `z9`. */
export function headNumber(head: number, wordCount: number): string {
  if (wordCount < 10) return String(head)
  const tens = (count: number): string => Math.floor(count / 10).toString(36)
  return tens(head).padStart(tens(wordCount).length, '0') + String(head % 10)
}
