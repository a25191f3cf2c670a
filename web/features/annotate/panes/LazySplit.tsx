// The library of panes stays out of the first download. It loads while a project is read, so the screen seldom waits.
import { type ComponentProps, type ReactNode, use } from 'react'
import type { Split } from './Split'

let loading: Promise<typeof Split> | undefined
let loaded: typeof Split | undefined

function load(): Promise<typeof Split> {
  return (loading ??= import('./Split').then((module) => (loaded = module.Split)))
}

export function preloadSplit(): Promise<void> {
  load().catch(() => (loading = undefined))
  return Promise.resolve()
}

export function LazySplit(props: ComponentProps<typeof Split>): ReactNode {
  const Loaded = loaded ?? use(load())
  return <Loaded {...props} />
}
