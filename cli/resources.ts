import { readFileSync } from 'node:fs'
import { Option } from 'commander'
import { InputError } from '../core/base/errors'
import type { Setup } from '../core/corpus/project'
import { LineDecoder } from '../core/io/decode'
import { RESOURCE_KINDS, withResource } from '../core/pipeline/resources'
import { failOnFile } from './failure'
import { repeatedPairs } from './option-parsers'

export interface ResourceOptions {
  readonly resource?: readonly (readonly [kind: string, file: string])[]
}

export function resourceOption(): Option {
  const help = `a tagset, grammar, dictionary or rules; may be repeated. The kinds: ${RESOURCE_KINDS.join(', ')}`
  return new Option('--resource <kind=file>', help).argParser(repeatedPairs('KIND=FILE'))
}

/** Reads a text file, detecting its encoding. */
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
export function withResourceFiles<Given extends Setup>(setup: Given, { resource = [] }: ResourceOptions): Given {
  // The tagset goes first, because the other resources are checked against it.
  const ordered = resource.toSorted(([a], [b]) => Number(b === 'tagset') - Number(a === 'tagset'))
  return ordered.reduce((result, [kind, file]) => withResource(result, kind, readText(file), file), setup)
}
