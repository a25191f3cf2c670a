// A browser for unit tests: fake IndexedDB and locks that all its tabs share. Each tab has its own copy of the modules.
import { Dexie } from 'dexie'
import { IDBFactory, IDBKeyRange, IDBObjectStore } from 'fake-indexeddb'
import { type MockInstance, onTestFinished, vi } from 'vitest'

function fakeLocks(): object {
  const held = new Map<string, Promise<unknown>>()
  return {
    async request(name: string, { ifAvailable }: LockOptions, work: (lock: object | null) => unknown) {
      if (held.has(name) && ifAvailable) return work(null)
      while (held.has(name)) await held.get(name)
      const result = Promise.resolve({ name })
        .then(work)
        .finally(() => held.delete(name))
      held.set(
        name,
        result.catch(() => undefined),
      )
      return result
    },
  }
}

/** Starts with empty storage, and puts every global back when the test ends. */
export function startBrowser(): void {
  const before = { ...Dexie.dependencies }
  Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange })
  vi.stubGlobal('navigator', { language: 'en', locks: fakeLocks() })
  vi.stubGlobal('addEventListener', () => undefined)
  vi.stubGlobal('matchMedia', () => ({ matches: false }))
  vi.stubGlobal('document', { documentElement: { dataset: {} } })
  vi.stubGlobal('BroadcastChannel', EventTarget)
  onTestFinished(() => {
    Object.assign(Dexie.dependencies, before)
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    vi.resetModules()
  })
}

/** The exports of storage and saving, loaded afresh. */
export async function openTab(): Promise<Record<string, unknown>> {
  vi.resetModules()
  const { database } = await import('./database')
  onTestFinished(() => database.close())
  const modules = import.meta.glob(['./*.ts', '!./*test*.ts', '../project/{corpus,saving}.ts'])
  const tab = {}
  for (const load of Object.values(modules)) Object.assign(tab, await load())
  return tab
}

/** Refuses every write after the first `room`, until the result is restored. */
export function fillDisk(room = 0): Pick<MockInstance, 'mockRestore'> {
  const spies = (['add', 'put'] as const).map((method) => {
    const write = IDBObjectStore.prototype[method]
    return vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (this: IDBObjectStore, ...record) {
      if (room-- <= 0) throw new DOMException('No room', 'QuotaExceededError')
      return write.apply(this, record)
    })
  })
  return { mockRestore: () => spies.forEach((spy) => spy.mockRestore()) }
}

interface Dump {
  readonly version: number
  readonly stores: readonly (IDBObjectStoreParameters & {
    readonly name: string
    readonly indexes: readonly { name: string; keyPath: string[] }[]
    readonly rows: readonly unknown[]
    readonly keys?: readonly IDBValidKey[]
  })[]
}

function revive(
  _: string,
  value: { $undefined?: true; $typed?: string; base64: string; typed?: string; items: number[] },
): unknown {
  if (value?.$undefined) return undefined
  const Typed = globalThis[(value?.$typed ?? value?.typed) as 'Uint8Array']
  if (!Typed) return value
  return value.typed ? Typed.from(value.items) : new Typed(Uint8Array.from(Buffer.from(value.base64, 'base64')).buffer)
}

/** Restores a stored sample of the database `glosa`, and opens it as a tab of 0.1.0 would have it open. */
export async function restoreEarlier(json: string): Promise<Dexie> {
  const dump = JSON.parse(json, revive) as Dump & { databases?: Dump[] }
  const { version, stores } = dump.databases?.[0] ?? dump
  await new Promise((done, failed) => {
    const opening = Object.assign(Dexie.dependencies.indexedDB.open('glosa', version), { onerror: failed })
    opening.onsuccess = () => done(opening.result.close())
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, autoIncrement, indexes, rows, keys } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath, autoIncrement })
        for (const index of indexes) store.createIndex(index.name, index.keyPath)
        rows.forEach((row, at) => store.add(row, keys?.[at]))
      }
    }
  })
  const earlier = new Dexie('glosa')
  onTestFinished(() => earlier.close())
  return earlier.open()
}

/** Every record of a database, by table. */
export async function contentsOf(database: Dexie): Promise<Record<string, unknown[]>> {
  return Object.fromEntries(
    await Promise.all(database.tables.map(async (table) => [table.name, await table.toArray()])),
  )
}
