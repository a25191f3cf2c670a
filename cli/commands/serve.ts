import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { Command } from 'commander'
import sirv from 'sirv'
import { print } from '../output'
import { SECURITY_POLICY } from '../security-policy'
import { wholeNumber } from '../whole-number'

/** Browser storage belongs to an origin, port included, so the port never changes by itself. */
const DEFAULT_PORT = 4567
const HOST = '127.0.0.1'

/** The page has the security policy in a meta tag, but a worker gets its policy only from a header. */
const HEADERS = [
  ['Content-Security-Policy', `${SECURITY_POLICY}; frame-ancestors 'none'`],
  ['X-Content-Type-Options', 'nosniff'],
] as const

async function serve({ port }: { port: number }): Promise<void> {
  // The bundle is dist/cli/glosa.js, and the app is beside it.
  const app = fileURLToPath(new URL('../app/', import.meta.url))
  if (!existsSync(`${app}index.html`)) throw new Error('the workbench has not been built; run `npm run build`')
  // `dev` looks each file up when it is asked for, so a rebuild while serving does no harm.
  const sendFile = sirv(app, { dev: true, etag: true, setHeaders: (response) => response.setHeaders(new Map(HEADERS)) })
  const server = createServer((request, response) => {
    // sirv throws on a range that ends before it starts. The app asks for none, and HTTP lets a server ignore them.
    delete request.headers.range
    // sirv pipes a file without listening for its errors, and leaves it open if the client hangs up.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy())
      response.on('close', () => file.destroy())
    })
    try {
      sendFile(request, response)
    } catch {
      if (response.headersSent) response.destroy()
      else response.writeHead(400).end()
    }
  })
  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    throw new Error(
      `port ${port} is already in use. If Glosa is running there, open http://${HOST}:${port}/. ` +
        'Otherwise free the port, or choose another with --port; projects saved under one port are not seen from another.',
      { cause: error },
    )
  }
  const address = server.address()
  await print(`Glosa is at http://${HOST}:${typeof address === 'object' && address ? address.port : port}/\n`)
}

export function serveCommand(): Command {
  return new Command('serve')
    .description(`serve the workbench on ${HOST}`)
    .option('--port <number>', 'the port', wholeNumber(0, 65_535), DEFAULT_PORT)
    .action(serve)
}
