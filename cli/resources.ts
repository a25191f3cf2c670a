import { readFileSync } from 'node:fs'
import { InvalidArgumentError, Option } from 'commander'
import { InputError } from '../core/base/errors'
import type { Setup } from '../core/corpus/project'
import { LineDecoder } from '../core/io/decode'
import { RESOURCE_KINDS, withResource } from '../core/pipeline/resources'
import { failOnFile } from './failure'

export interface ResourceOptions {
  readonly resource?: readonly (readonly [kind: string, file: string])[]
}

function addResource(pair: string, earlier: ResourceOptions['resource'] = []): ResourceOptions['resource'] {
  const at = pair.indexOf('=')
  if (at < 1) throw new InvalidArgumentError('Write it as KIND=FILE.')
  return [...earlier, [pair.slice(0, at), pair.slice(at + 1)]]
}

export function resourceOption(): Option {
  const help = `a tagset, grammar, dictionary or rules; may be repeated. The kinds: ${RESOURCE_KINDS.join(', ')}`
  return new Option('--resource <kind=file>', help).argParser(addResource)
}

/** A text file, however it was saved. */
export function readText(file: string): string {
  const lines: string[] = []
  try {
    const decoder = new LineDecoder((line) => lines.push(line))
    decoder.push(readFileSync(file))
    decoder.end()
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.faults.map((fault) => ({ ...fault, file })))
    failOnFile(file, error)
  }
  return lines.join('\n')
}

/** The setup with the resources that the command line names, each checked. */
export function withResources<Given extends Setup>(setup: Given, { resource = [] }: ResourceOptions): Given {
  // Other resources are checked against the tagset, wherever it stands on the line.
  const ordered = resource.toSorted(([a], [b]) => Number(b === 'tagset') - Number(a === 'tagset'))
  return ordered.reduce((result, [kind, file]) => withResource(result, kind, readText(file), file), setup)
}
