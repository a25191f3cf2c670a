// The 32-bit FNV-1a hash, as a signed integer. Model files and browser databases store these values, so they must not change.

export const EMPTY_HASH = 0x811c9dc5 | 0

/** Adds a byte or a UTF-16 code unit to a hash. */
export const extendHash = (hash: number, unit: number): number => Math.imul(hash ^ unit, 0x01000193)

export function hashText(text: string, start = 0, end = text.length): number {
  let hash = EMPTY_HASH
  for (let index = start; index < end; index++) hash = extendHash(hash, text.charCodeAt(index))
  return hash
}

export function hashBytes(bytes: Uint8Array): number {
  let hash = EMPTY_HASH
  for (let index = 0; index < bytes.length; index++) hash = extendHash(hash, bytes[index])
  return hash
}
