import type { Extension } from '@codemirror/state'
import { placeholder } from '@codemirror/view'
import type { Tagset } from '../../../../core/corpus/tagset'
import { escapeName, readSyntax } from '../../../../core/tasks/spans/grammar/syntax'
import { say } from '../../../lib/i18n/messages'
import { completing } from '../../../ui/editor/complete'
import { highlighting } from '../../../ui/editor/highlight'
import { t } from './messages'

const COLOURS = highlighting([
  [/^\/\/.*/, 'comment'],
  [/^(?:(?:level|nivel)(?:\s+\d+)?(?=\s*(?:\/\/|$))|(?:chunks|sintagmas):)/i, 'keyword'],
  [/^"(?:\\.|[^"\\])*"/, 'string'],
  [/^[\p{L}\p{N}_.]+(?=\s*(?:->|→|=))/u, 'typeName'],
  [/^(?:->|[→=|*+?{}!])/, 'operator'],
])

/** Colours a grammar, and completes the tagset's names and the grammar's own. */
export function grammarLanguage({ tags, chunks }: Tagset): Extension {
  const complete = completing(/[^\s=()|*+?{}!/">]+$/u, '//', (text) => {
    const own = readSyntax(text).definitions.map(({ name }) => [name.text, undefined] as const)
    const listed = [...chunks, ...tags].map(({ name, meaning }) => [name, meaning && say(meaning)] as const)
    return [...new Map([...own, ...listed])].map(([name, detail]) => ({ label: escapeName(name), detail }))
  })
  return [COLOURS, complete, placeholder(t('placeholder'))]
}
