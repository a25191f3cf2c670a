import './validation.css'
import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { say } from '../../../lib/i18n/messages'
import { useShown } from '../../../models/suggestions'
import { useProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { problemsIn } from '../../../workspace/problems'
import { t } from './messages'

export function WordProblems(): ReactNode {
  const [project, sentence, word] = [useProject(), useShown((shown) => shown.sentence), useCursor((at) => at.word)]
  const problems = sentence ? problemsIn(project, sentence).filter((problem) => problem.word === word) : []
  if (problems.length === 0) return null
  return (
    <ul className="word-problems" aria-label={t('problems')}>
      {problems.map(({ message }, at) => (
        <li key={at}>
          <TriangleAlert aria-hidden />
          {say(message)}
        </li>
      ))}
    </ul>
  )
}
