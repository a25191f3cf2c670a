import './morphology.css'
import { type ReactNode, useState } from 'react'
import { ENGLISH_SPELLING } from '../../../../core/tasks/morphology/examples/english-spelling'
import { COMPILERS } from '../../../../core/tasks/morphology/resources'
import { type LetterAlignment, sideOf, type Transducer } from '../../../../core/tasks/morphology/two-level/transducer'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { highlighting } from '../../../ui/editor/highlight'
import { ResourceEditor, storeResource } from '../../../workspace/ResourceEditor'
import { Forms } from './Forms'
import { t } from './messages'
import { TWO_LEVEL } from './resource-kinds'

const SAMPLE = 'Alphabet\n  +:0 ;\nRules\n  "e insertion"  +:e <=> [s | x] _ s # ;'
const HIGHLIGHTING = highlighting([
  [/^!.*/, 'comment'],
  [/^"[^"]*"|^\+(?:@|\p{L}+)/u, 'string'],
  [/^(?:Alphabet|Sets|Rules|Lexicon|where)\b|^[@&]\S+/, 'keyword'],
  [/^(?:<=>|\/?<=|=>|\/?⇐|[⇒⇔_|*;#])/, 'operator'],
  [/^\p{Lu}[\p{L}\d$]+/u, 'typeName'],
])
const MOST_SHOWN = 6

/** The lexical and surface strings, aligned one above the other. */
function Levels({ alignment }: { alignment: LetterAlignment }): ReactNode {
  return (
    <div className="row">
      <table className="levels">
        <tbody>
          {(['lexical', 'surface'] as const).map((side) => (
            <tr key={side}>
              <th scope="row">{t(`${side}Level`)}</th>
              {alignment.map((pair, index) => (
                <td key={index} data-changed={pair.lexical !== pair.surface || undefined}>
                  {pair[side] || '0'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <bdi className="prose" data-testid="spelling">
        {sideOf(alignment, 'surface')}
      </bdi>
    </div>
  )
}

function Spelling({ transducer }: { transducer: Transducer }): ReactNode {
  const [typed, setTyped] = useState('')
  const lexical = typed.trim().normalize()
  const alignments = lexical ? transducer.generate(lexical) : []
  return (
    <>
      <TextField label={t('tryLexical')} placeholder="try+s" value={typed} onChange={setTyped} />
      <div role="status" className="stack" hidden={!lexical}>
        {alignments.length === 0 && <p className="hint">{t('noSpelling')}</p>}
        {alignments.slice(0, MOST_SHOWN).map((alignment, index) => (
          <Levels key={index} alignment={alignment} />
        ))}
      </div>
    </>
  )
}

export default function TwoLevelPage(): ReactNode {
  const resource = useProject().resources?.[TWO_LEVEL.id]
  const { morphology, transducer } = COMPILERS['two-level'](resource?.text ?? '')
  return (
    <div className="morphology-page" data-wide-editor>
      <ResourceEditor kind={TWO_LEVEL} extensions={HIGHLIGHTING} sample={SAMPLE}>
        {!resource && <Button onPress={() => storeResource(TWO_LEVEL, ENGLISH_SPELLING)}>{t('englishExample')}</Button>}
      </ResourceEditor>
      <Forms morphology={morphology}>
        <Spelling transducer={transducer} />
      </Forms>
    </div>
  )
}
