import './morphology.css'
import { Pin } from 'lucide-react'
import type { ReactNode } from 'react'
import { withImportedOrigins } from '../../../../core/corpus/imported-origins'
import { showsLayer } from '../../../../core/corpus/layers/project-layers'
import type { Decision } from '../../../../core/corpus/values'
import { useAfterPaint } from '../../../lib/after-paint'
import { say } from '../../../lib/i18n/messages'
import { type ShownSentence, useShown } from '../../../models/suggestions'
import { useProject } from '../../../project/corpus'
import { type Cursor, useCursor } from '../../../project/cursor'
import { type Command, runCommand, useCommands } from '../../../ui/commands/command'
import { Keys } from '../../../ui/commands/Keys'
import { editFullTag, editLemma, READING_COMMANDS } from './commands'
import { t } from './messages'
import { TagInWords } from './TagInWords'

const pickSentence = ({ sentence }: ShownSentence): ShownSentence['sentence'] => sentence
const pickWord = ({ word }: Cursor): number => word

interface RowProps {
  readonly name: 'lemma' | 'fullTag'
  readonly decision: Decision | undefined
  readonly command: Command
}

function Row({ name, decision, command }: RowProps): ReactNode {
  return (
    <button
      className="reading-row"
      title={say(command.title)}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => void runCommand(command)}
    >
      <span className="eyebrow">{t(name)}</span>
      <bdi className={`clipped ${name === 'lemma' ? 'prose' : 'label'}`} data-testid={name}>
        {decision?.value ?? '–'}
      </bdi>
      {decision?.origin === 'person' && <Pin role="img" aria-hidden={false} aria-label={t('byPerson')} />}
      <span className="reading-keys" aria-hidden>
        <Keys keys={command.keys?.[0]} />
      </span>
    </button>
  )
}

/** The lemma and the full tag of the word under the cursor. */
export default function ReadingPanel(): ReactNode {
  useCommands(READING_COMMANDS)
  const project = useProject()
  const word = useAfterPaint(useCursor, pickWord)
  const sentence = useAfterPaint(useShown, pickSentence)
  const token = sentence && withImportedOrigins(sentence).tokens[word]
  const [hasLemmas, hasFullTags] = [showsLayer(project, 'lemmas'), showsLayer(project, 'fullTags')]
  if (!token || !(hasLemmas || hasFullTags)) return null
  const { lemma, fullTag } = token
  return (
    <section className="reading-panel" aria-label={t('glosses')}>
      {hasLemmas && <Row name="lemma" decision={lemma} command={editLemma} />}
      {hasFullTags && <Row name="fullTag" decision={fullTag} command={editFullTag} />}
      {hasFullTags && fullTag && (
        <p className="hint">
          <TagInWords tag={fullTag.value} />
        </p>
      )}
    </section>
  )
}
