const REVOKE_URL_MS = 60_000

/** Hands a file to the browser's downloads. */
export function download(name: string, content: string | Uint8Array | Blob, type = 'application/octet-stream'): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }))
  link.download = name.replace(/[\\/:*?"<>|]/g, '-')
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_URL_MS)
}
