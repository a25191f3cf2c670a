import type { Extension } from '@codemirror/state'
import { placeholder } from '@codemirror/view'
import type { Tagset } from '../../../../core/corpus/tagset'
import { type RuleLocation, symbolsOfTagset } from '../../../../core/tasks/disambiguation/cohort'
import { say } from '../../../lib/i18n/messages'
import { completing } from '../../../ui/editor/complete'
import { highlighting } from '../../../ui/editor/highlight'

const KEYWORDS = 'LIST SET SECTION SELECT REMOVE TARGET IF NOT NEGATE LINK BARRIER CBARRIER OR DELIMITERS'.split(' ')

const CONSTRAINT_COLOURS = highlighting([
  [/^#.*/, 'comment'],
  [/^"(?:\\.|[^"\\])*"[a-z]*/, 'string'],
  [new RegExp(`^(?:${KEYWORDS.join('|')})\\b`), 'keyword'],
  [/^\*{0,2}-?\d+\*{0,2}C?(?=\s)/, 'number'],
  [/^[\p{L}\p{N}_]+(?=\s*=)/u, 'typeName'],
])

const MPS_COLOURS = highlighting([
  [/^[%#].*/, 'comment'],
  [/^'(?:''|[^'])*'/, 'string'],
  [/^S\d+/, 'typeName'],
  [/^(?:-->|\+)/, 'operator'],
])

export function ruleLanguage(resource: RuleLocation['resource'], tagset: Tagset): Extension {
  const symbols = [...symbolsOfTagset(tagset)].map((label) => {
    const meaning = tagset.tags.find(({ name }) => name === label)?.meaning
    return { label, detail: meaning && say(meaning) }
  })
  if (resource === 'mps') {
    const sample = "S1 [L1, 'EMS', 'AUX'] S2 [L2, 'EMS', 'VERB']\n  --> S1+S2 [L1+L2, 'EMS', 'aux_verb']."
    return [MPS_COLOURS, completing(/(?<=')[\p{L}\p{N}_$]+$/u, '%', () => symbols), placeholder(sample)]
  }
  const complete = completing(/\p{L}[^\s();"]*$/u, '#', (text) => {
    const sets = [...text.matchAll(/^\s*(?:LIST|SET)\s+(\S+)\s*=/gm)].map(([, name]) => name)
    return [...[...KEYWORDS, ...sets].map((label) => ({ label })), ...symbols]
  })
  return [CONSTRAINT_COLOURS, complete, placeholder('SECTION\nREMOVE (VERB) IF (-1C (DET)) ;')]
}
