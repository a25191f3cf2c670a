import type { ReactNode } from 'react'
import type { Tagset } from '../../../../core/corpus/tagset'
import { say } from '../../../lib/i18n/messages'
import { RadioField, SelectField } from '../../../ui/controls/fields'
import type { UnknownLabel } from './label-counts'
import { t } from './messages'
import type { ImportState } from './use-import'

const MOST_SHOWN = 300

/** The tags and chunk labels that the tagset lacks, each to be added to it or mapped to one of its own. */
function UnknownLabelFields({
  state,
  strays,
  tagset,
}: {
  state: ImportState
  strays: readonly UnknownLabel[]
  tagset: Tagset
}): ReactNode {
  if (strays.length === 0) return null
  const { mapping } = state.source
  function map({ kind, name }: UnknownLabel, target: string): void {
    const changed = new Map(mapping[kind])
    if (target) changed.set(name, target)
    else changed.delete(name)
    state.change({ mapping: { ...mapping, [kind]: changed } })
  }
  const choicesFor = (kind: UnknownLabel['kind']): { value: string; title: string }[] => [
    { value: '', title: t('addIt') },
    ...tagset[kind].map(({ name, meaning }) => ({
      value: name,
      title: `→ ${name}${meaning ? ` · ${say(meaning)}` : ''}`,
    })),
  ]
  const choices = { tags: choicesFor('tags'), chunks: choicesFor('chunks') }
  return (
    <fieldset className="field">
      <legend>{t('strays', { count: strays.length })}</legend>
      <ul className="unknown-labels">
        {strays.slice(0, MOST_SHOWN).map((unknown) => (
          <li key={`${unknown.kind} ${unknown.name}`}>
            <span className="label clipped">{unknown.kind === 'chunks' ? `[${unknown.name}]` : unknown.name}</span>
            <span className="hint clipped">{t('strayUse', { count: unknown.count, example: unknown.example })}</span>
            <SelectField
              hideLabel
              label={t('mapOf', { name: unknown.name })}
              value={mapping[unknown.kind].get(unknown.name) ?? ''}
              choices={choices[unknown.kind]}
              onChange={(target) => map(unknown, target)}
            />
          </li>
        ))}
      </ul>
      {strays.length > MOST_SHOWN && <p className="hint">{t('moreStrays', { count: strays.length - MOST_SHOWN })}</p>}
    </fieldset>
  )
}

/** Asks whether the files' annotation is gold, and what to do with unknown labels. */
export function AnnotationFields({ state, tagset }: { state: ImportState; tagset?: Tagset }): ReactNode {
  const { result: reading, source, change } = state
  if (!reading?.annotated) return null
  return (
    <>
      <RadioField
        label={t('trust')}
        value={source.gold ? 'gold' : 'suggestion'}
        choices={[
          { value: 'gold', title: t('gold'), hint: t('goldHint') },
          { value: 'suggestion', title: t('suggestion'), hint: t('suggestionHint') },
        ]}
        onChange={(trust) => change({ gold: trust === 'gold' })}
      />
      {tagset && <UnknownLabelFields state={state} strays={reading.unknownLabels} tagset={tagset} />}
    </>
  )
}
