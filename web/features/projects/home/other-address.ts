const OTHER_HOST = new Map([
  ['localhost', '127.0.0.1'],
  ['127.0.0.1', 'localhost'],
])

/** The same server under this machine's other name, for which the browser has separate storage. */
export function otherAddress(address: string): URL | undefined {
  const url = new URL(address)
  const hostname = OTHER_HOST.get(url.hostname)
  return hostname ? Object.assign(url, { hostname, hash: '' }) : undefined
}
