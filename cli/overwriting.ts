// No command writes over its own input. Files are compared by device and inode, which sees through links, other
// spellings of a path, and standard input or output that the shell has redirected.
import { type BigIntStats, fstatSync, statSync } from 'node:fs'
import type { Command } from 'commander'
import { InputError } from '../core/base/errors'
import { modelFilesOf } from './commands/models'
import { filesAt } from './input'
import type { ResourceOptions } from './resources'

const [STDIN, STDOUT] = [0, 1]

/** The device and inode of a file. Undefined for a pipe, a terminal or a missing file, which hold no data to lose. */
function identityOf(file: string | number): string | undefined {
  let stats: BigIntStats
  try {
    stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true })
  } catch {
    return undefined
  }
  return stats.isFile() && stats.ino ? `${stats.dev}:${stats.ino}` : undefined
}

/** The options that name a file to write. Any other whose value is a `<file>` or a `<model>` names one to read. */
const OUTPUT_FLAGS = ['--out', '--members']
/** The arguments whose values are words rather than paths. */
const WORD_ARGUMENTS = ['lemma', 'string']

function inputsOf(command: Command): string[] {
  const named = command.registeredArguments.flatMap((argument, at): string[] => {
    const values: string[] = [command.processedArgs[at] ?? []].flat()
    if (argument.argChoices || WORD_ARGUMENTS.includes(argument.name())) return []
    return values.flatMap(argument.name() === 'model' ? modelFilesOf : filesAt)
  })
  const optional = command.options.flatMap((option): string[] => {
    const values: string[] = [command.getOptionValue(option.attributeName()) ?? []].flat()
    if (OUTPUT_FLAGS.includes(option.long ?? '')) return []
    if (option.flags.includes('<model')) return values.flatMap(modelFilesOf)
    return option.flags.includes('<file') ? values.flatMap(filesAt) : []
  })
  const { resource = [] } = command.opts<ResourceOptions>()
  return [...named, ...optional, ...resource.map(([, file]) => file)]
}

/** Throws if an output of the command is also one of its inputs. Must run before the command. */
export function refuseOverwriting(command: Command): void {
  const outputs = new Map([[identityOf(STDOUT), '>']])
  for (const flag of OUTPUT_FLAGS) {
    const path: string | undefined = command.getOptionValue(flag.slice(2))
    if (path !== undefined) outputs.set(identityOf(path), flag)
  }
  outputs.delete(undefined)
  if (outputs.size === 0) return
  for (const input of inputsOf(command)) {
    const flag = outputs.get(identityOf(input === '-' ? STDIN : input))
    if (!flag) continue
    const en = `this file is both an input and the output (${flag}); choose another name for the output`
    const es = `este archivo es a la vez una entrada y la salida (${flag}); elige otro nombre para la salida`
    throw new InputError({ file: input === '-' ? '<stdin>' : input, cause: { en, es } })
  }
}
