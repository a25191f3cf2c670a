import { type ReactNode, useEffect, useMemo, useState } from 'react'
import { conventionsOf } from '../../../../core/validation/conventions'
import type { Problem } from '../../../../core/validation/problem'
import { validateSentence } from '../../../../core/validation/validate'
import { mapInBatches } from '../../../lib/event-loop'
import { say } from '../../../lib/i18n/messages'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { t } from './messages'

interface Row extends Problem {
  readonly id: string
  readonly number: number
  readonly form: string
}

export default function ValidationPage(): ReactNode {
  const [project, sentences] = [useProject(), useCorpus(sentencesOf)]
  const conventions = useMemo(() => conventionsOf(project), [project])
  const [rows, setRows] = useState<Row[]>()
  useEffect(() => {
    if (!conventions) return
    let isCurrent = true
    void mapInBatches([...sentences.entries()], ([index, sentence]) =>
      (isCurrent ? validateSentence(sentence, conventions) : []).map((problem): Row => ({
        ...problem,
        id: sentence.id,
        number: index + 1,
        form: sentence.tokens[problem.word].form,
      })),
    ).then((found) => isCurrent && setRows(found.flat()))
    return () => void (isCurrent = false)
  }, [sentences, conventions])
  const columns = useMemo(
    (): Column<Row>[] => [
      { title: t('sentence'), value: ({ number }) => number, width: '6rem' },
      { title: t('word'), value: ({ form }) => form, width: '8rem' },
      {
        title: t('problem'),
        value: ({ message }) => say(message),
        cell: ({ message }) => <span title={say(message)}>{say(message)}</span>,
      },
      { title: t('rule'), value: ({ rule }) => rule, width: '11rem' },
    ],
    [],
  )
  if (!conventions) return <p className="empty">{t('notUd')}</p>
  return (
    <>
      {conventions.hasDependencies && !conventions.hasUniversalRelations && (
        <p className="hint">{t('otherRelations')}</p>
      )}
      {rows?.length ? (
        <DataTable
          title={t('problems')}
          columns={columns}
          rows={rows}
          visibleRows={16}
          onOpen={({ id, word }) => revealSentence(id, word)}
        />
      ) : (
        <p className="empty">{t(rows ? 'none' : 'checking')}</p>
      )}
    </>
  )
}
