import type { ReactNode } from 'react'
import { describeSplitting } from '../../../workspace/splitting/rule-names'
import { SplittingFields } from '../../../workspace/splitting/SplittingFields'
import type { ReadResult } from './prepare.job'
import { SampleSentence } from './SampleSentence'
import type { ImportState } from './use-import'

interface Props {
  readonly state: ImportState
  readonly reading: ReadResult
  /** Whether to show the first sentences, since no preview does. */
  readonly withSample: boolean
}

/** Says how the running text was split, and opens to the choices. */
export function Splitting({ state, reading, withSample }: Props): ReactNode {
  const file = reading.files.find(({ findings }) => findings?.splitting)
  const splitting = file?.findings?.splitting
  if (!splitting) return null
  return (
    <details className="import-splitting">
      <summary>{describeSplitting(splitting)}</summary>
      <div className="stack import-preview" aria-busy={!state.isCurrent}>
        <SplittingFields
          value={state.source.segmentation}
          defaults={{ language: reading.language, spanish: splitting.choices.spanish }}
          onChange={(segmentation) => state.change({ segmentation })}
        />
        {withSample && file.shown.map((sentence) => <SampleSentence key={sentence.id} sentence={sentence} />)}
      </div>
    </details>
  )
}
