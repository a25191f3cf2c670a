import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WorkerConnection } from './connection'
import { runJob, setJobWorker } from './run-job'
import { InProcessWorker, until } from './testing'
import { heartbeatTo } from './watchdog'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] }))
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** A worker whose calls end only when the test says so. */
function connect() {
  const answers = []
  let page
  const worker = new InProcessWorker((port) => {
    page = port
    return { work: () => new Promise((answer) => answers.push(answer)) }
  })
  const onCrash = vi.fn()
  const connection = new WorkerConnection(worker, onCrash)
  const call = (patienceMs?) => connection.call((api) => api.work(), patienceMs).catch((error) => error.message)
  const beat = () =>
    new Promise((heard) => {
      worker.addEventListener('message', heard, { once: true })
      heartbeatTo(page)()
    })
  async function answer() {
    await until(() => answers.length > 0)
    answers.shift()('done')
  }
  return { worker, connection, onCrash, call, beat, answer }
}

test('a silent worker is ended, and its pending and later calls fail', async () => {
  const { worker, onCrash, call } = connect()
  const calls = [call(), call()]
  vi.advanceTimersByTime(31_000)
  for (const result of [...calls, call()]) expect(await result).toContain('no longer answers')
  expect(worker.isTerminated).toBe(true)
  expect(onCrash).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

test('new calls do not put off the end of a silent worker', () => {
  const { onCrash, call } = connect()
  for (let count = 0; count < 4; count++) {
    void call()
    vi.advanceTimersByTime(10_000)
  }
  expect(onCrash).toHaveBeenCalledOnce()
})

test('a call may take any time while the worker sends heartbeats', async () => {
  const { call, beat, answer } = connect()
  const result = call()
  for (let count = 0; count < 20; count++) {
    vi.advanceTimersByTime(25_000)
    await beat()
  }
  await answer()
  expect(await result).toBe('done')
})

test('time in the queue does not count, even behind a call that is allowed longer', async () => {
  const { call, answer } = connect()
  const calls = [call(100_000), call(), call(), call()]
  vi.advanceTimersByTime(70_000)
  for (const result of calls) {
    vi.advanceTimersByTime(25_000)
    await answer()
    expect(await result).toBe('done')
  }
})

test('hours of sleep during a call do not count, and nor does idle time', async () => {
  const { onCrash, call, answer } = connect()
  const result = call()
  vi.setSystemTime(Date.now() + 8 * 3_600_000)
  vi.advanceTimersByTime(2000)
  await answer()
  expect(await result).toBe('done')
  await until(() => vi.getTimerCount() === 0)
  vi.advanceTimersByTime(3_600_000)
  expect(onCrash).not.toHaveBeenCalled()
})

test('an answer that cannot be read fails the call', async () => {
  const { worker, call } = connect()
  const result = call()
  worker.dispatchEvent(new Event('messageerror'))
  expect(await result).toContain('could not be read')
})

test('a job may be silent for minutes, but not for good', async () => {
  let worker
  setJobWorker(() => {
    return (worker = new InProcessWorker(() => ({ run: () => new Promise(() => {}) })))
  })
  const result = runJob('lab/train', undefined)
  vi.advanceTimersByTime(9 * 60_000)
  expect(worker.isTerminated).toBe(false)
  vi.advanceTimersByTime(2 * 60_000)
  await expect(result).rejects.toThrow('no longer answers')
})
