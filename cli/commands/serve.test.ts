import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { useCli } from '../testing'

const cli = useCli()

test('says how to build the app when it is missing', () => {
  expect(cli.run(['serve', '--port', '0'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm run build'),
  })
})

test('serves the app alone, and refuses a port that is taken', async () => {
  cli.file('app/index.html', '<h1>Glosa</h1>')
  cli.file('private.txt', 'not for the browser')
  const server = spawn(process.execPath, [cli.bundle, '--port', '0'])
  onTestFinished(() => void server.kill())
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data'))) ?? []
  expect(await (await fetch(address)).text()).toBe('<h1>Glosa</h1>')
  for (const path of ['private.txt', '..%2fprivate.txt']) expect((await fetch(address + path)).status).toBe(404)
  expect(cli.run(['serve', '--port', port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is already in use`),
  })
})

test('survives malformed requests', async () => {
  cli.file('app/index.html', '<h1>Glosa, the workbench</h1>')
  const server = spawn(process.execPath, [cli.bundle, '--port', '0'])
  onTestFinished(() => void server.kill())
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data'))) ?? []
  const ranges = ['bytes=10-5', 'bytes=0-99999999999999999999', 'bytes=--1', 'x'].map(
    (range) => `GET / HTTP/1.0\r\nRange: ${range}`,
  )
  const paths = ['/%', '/%00', '*', '//', '?', '/index.html/x', `/${'a'.repeat(9000)}`].map(
    (path) => `GET ${path} HTTP/1.0`,
  )
  for (const request of [...ranges, ...paths, 'GET', '\0', 'POST / HTTP/1.1\r\nContent-Length: -1']) {
    const socket = connect(Number(port), '127.0.0.1').on('error', () => {})
    await new Promise((resolve) => socket.end(`${request}\r\n\r\n`).resume().on('close', resolve))
  }
  expect(await (await fetch(address, { headers: { range: 'bytes=10-5' } })).text()).toContain('workbench')
})

test('refuses a port that is not a number', () => {
  expect(cli.run(['--port', 'eighty'])).toMatchObject({ status: 1, stderr: expect.stringContaining('whole number') })
})
