import type { Command } from '../../../ui/commands/command'
import { t } from './messages'
import { enterTree, focusDrawing, inTree } from './open-tree'

type Title = Parameters<typeof t>[0]

/** A command that acts on the selection, and so is available only while the tree has keyboard focus. */
export function nodeCommand(title: Title, keys: string[], run: () => unknown, more?: Partial<Command>): Command {
  return { id: `tree-${title}-${keys[0]}`, group: 'tree', title: t.both(title), keys, available: inTree, run, ...more }
}

/** A command on the tree as a whole. From among the words, it goes to the tree first. */
export function treeCommand(title: Title, keys: string[], run: () => unknown, more?: Partial<Command>): Command {
  const enterAndRun = (): unknown => {
    if (!inTree()) focusDrawing()
    enterTree()
    return run()
  }
  return nodeCommand(title, keys, enterAndRun, { available: undefined, ...more })
}

/** Keeps a command out of the menu, and gives it a line of the help sheet that it may share. */
export function inSeries(title: Title, keys: string): Pick<Command, 'series'> {
  return { series: { title: t.both(title), keys } }
}
