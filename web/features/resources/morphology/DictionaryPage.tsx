import './morphology.css'
import { type ReactNode, useMemo, useState } from 'react'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { storedSentence } from '../../../project/cursor'
import { TextField } from '../../../ui/controls/fields'
import { highlighting } from '../../../ui/editor/highlight'
import { ResourceEditor } from '../../../workspace/ResourceEditor'
import { t } from './messages'
import { DICTIONARY } from './resource-kinds'
import { TagInWords } from './TagInWords'
import { useReadings } from './use-readings'

const SAMPLE = 'owls owl NNS\nsaw saw NN see VBD'
const HIGHLIGHTING = highlighting([
  [/^##.*/, 'comment'],
  [/^<\/?\w+>/, 'keyword'],
  [/^[A-Z][A-Z\d$+]+(?!\S)/, 'typeName'],
])
const MOST_WORDS = 60
const OPENING_WORDS = 6

function Readings({ word, readings }: { word: string; readings: readonly Reading[] }): ReactNode {
  const heading = (
    <th scope="rowgroup" rowSpan={readings.length || 1} className="prose">
      <bdi>{word}</bdi>
    </th>
  )
  return (
    <tbody>
      {readings.length === 0 && (
        <tr>
          {heading}
          <td colSpan={3} className="hint">
            {t('noReading')}
          </td>
        </tr>
      )}
      {readings.map(({ lemma, tag, source, pieces }, index) => (
        <tr key={index}>
          {index === 0 && heading}
          <td>
            <bdi className="prose">{lemma}</bdi>
            {pieces && <div className="hint">{pieces.join(' + ')}</div>}
          </td>
          <td>
            <bdi className="label">{tag}</bdi>{' '}
            <span className="hint">
              <TagInWords tag={tag} />
            </span>
          </td>
          <td className="hint">{source && t(source)}</td>
        </tr>
      ))}
    </tbody>
  )
}

function openingWords(): string {
  const tokens = storedSentence()?.tokens.slice(0, OPENING_WORDS) ?? []
  return tokens.map(({ form }) => form).join(' ')
}

export default function DictionaryPage(): ReactNode {
  const [typed, setTyped] = useState(openingWords)
  const words = useMemo(() => typed.normalize().match(/\S+/g)?.slice(0, MOST_WORDS) ?? [], [typed])
  const readings = useReadings(words)
  return (
    <div className="morphology-page">
      <ResourceEditor kind={DICTIONARY} extensions={HIGHLIGHTING} sample={SAMPLE} />
      <section className="stack" aria-label={t('lookUp')}>
        <TextField label={t('lookUp')} hint={t('lookUpHint')} value={typed} onChange={setTyped} />
        {words.length > 0 && (
          <table className="table readings">
            <thead>
              <tr>
                {(['word', 'lemma', 'tag', 'source'] as const).map((name) => (
                  <th key={name}>{t(name)}</th>
                ))}
              </tr>
            </thead>
            {readings?.map((some, index) => (
              <Readings key={index} word={words[index]} readings={some} />
            ))}
          </table>
        )}
      </section>
    </div>
  )
}
