/** Runs a query of the database again whenever any tab changes what the query read. */
export { liveQuery } from 'dexie'
