// Test files share modules, so Dexie is set up before any of them. It must load while there is no global IndexedDB:
// its highest key is then a string. Otherwise that is an array, which the fake refuses to find twice in one key.
import { Dexie } from 'dexie'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'

Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange })
