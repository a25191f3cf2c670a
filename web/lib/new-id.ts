/** Random, so that copies of a project made on different machines never give two sentences one id. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36).padStart(7, '0')).join('')
}
