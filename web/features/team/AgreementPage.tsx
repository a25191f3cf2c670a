import './team.css'
import { type ReactNode, useCallback, useState } from 'react'
import type { SpanAgreement, TagAgreement } from '../../../core/metrics/agreement'
import { formatNumber } from '../../lib/i18n/numbers'
import { runJob } from '../../lib/workers/run-job'
import { useProject } from '../../project/corpus'
import { useSavedWork } from '../../project/use-saved-work'
import { CheckField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { Tabs } from '../../ui/controls/Tabs'
import { UnseenField } from '../../ui/controls/UnseenField'
import { DataTable } from '../../ui/tables/DataTable'
import type { AgreementReport } from './agreement.job'
import { t, titleOf } from './messages'

const COEFFICIENTS = ['cohen', 'fleiss', 'alpha'] as const

type NamePair = (pair: { first: number; second: number }) => string

function Figures({
  figures,
}: {
  figures: readonly (readonly [title: string, value: number | undefined, digits: number])[]
}): ReactNode {
  return (
    <dl className="team-figures">
      {figures.map(([title, value, digits]) => (
        <div key={title}>
          <dt className="hint">{title}</dt>
          <dd>{value === undefined ? '–' : formatNumber(value, digits)}</dd>
        </div>
      ))}
    </dl>
  )
}

function TagAgreementTables({ tags, namePair }: { tags: TagAgreement; namePair: NamePair }): ReactNode {
  return (
    <div className="stack">
      <Figures
        figures={[
          ...COEFFICIENTS.map((key) => [t(key), tags[key], 3] as const),
          [t('observed'), tags.observed, 1],
          [t('words'), tags.items, 0],
        ]}
      />
      <div className="team-tables">
        <DataTable
          title={t('byTag')}
          rows={tags.byLabel}
          visibleRows={9}
          columns={[
            { title: t('tag'), value: ({ label }) => label },
            { title: t('uses'), value: ({ count }) => count },
            ...COEFFICIENTS.map((key) => ({
              title: t(key),
              value: (row: TagAgreement['byLabel'][number]) => row[key],
              digits: 3,
            })),
          ]}
        />
        <DataTable
          title={t('byPair')}
          rows={tags.pairs}
          columns={[
            { title: t('annotators'), value: (pair) => namePair(pair) },
            { title: t('words'), value: ({ items }) => items },
            { title: t('observed'), value: ({ observed }) => observed, digits: 1 },
            { title: t('cohen'), value: ({ cohen }) => cohen, digits: 3 },
          ]}
        />
      </div>
    </div>
  )
}

function SpanAgreementTables({ spans, namePair }: { spans: SpanAgreement; namePair: NamePair }): ReactNode {
  return (
    <div className="stack">
      <Figures
        figures={[
          [t('f'), spans.f1, 1],
          [t('sentences'), spans.items, 0],
        ]}
      />
      <div className="team-tables">
        <DataTable
          title={t('byLabel')}
          rows={spans.byLabel}
          visibleRows={9}
          columns={[
            { title: t('label'), value: ({ label }) => label },
            { title: t('uses'), value: ({ count }) => count },
            { title: t('f'), value: ({ f1 }) => f1, digits: 1 },
          ]}
        />
        <DataTable
          title={t('byPair')}
          rows={spans.pairs}
          columns={[
            { title: t('annotators'), value: (pair) => namePair(pair) },
            { title: t('sentences'), value: ({ items }) => items },
            { title: t('f'), value: ({ score }) => score.f1, digits: 1 },
          ]}
        />
      </div>
    </div>
  )
}

function Report({ annotators, agreement }: AgreementReport): ReactNode {
  const { tags, misaligned, aided, judged } = agreement
  const namePair: NamePair = ({ first, second }) => `${titleOf(annotators[first])} – ${titleOf(annotators[second])}`
  const tabs = (['tags', 'chunks', 'brackets'] as const)
    .filter((id) => agreement[id].items > 0)
    .map((id) => ({
      id,
      title: t(id),
      content:
        id === 'tags' ? (
          <TagAgreementTables tags={tags} namePair={namePair} />
        ) : (
          <SpanAgreementTables spans={agreement[id]} namePair={namePair} />
        ),
    }))
  const caveats = [
    aided > 0 && t('aided', { aided, judged }),
    misaligned > 0 && t('misaligned', { count: misaligned }),
  ].filter(Boolean)
  return (
    <>
      {caveats.length > 0 && <Message>{caveats.join('\n')}</Message>}
      {tabs.length > 0 ? <Tabs label={t('layer')} tabs={tabs} /> : <p className="empty">{t('noOverlap')}</p>}
    </>
  )
}

export default function AgreementPage(): ReactNode {
  const { id: project, tagset } = useProject()
  const [includeUnseen, setIncludeUnseen] = useState(false)
  const [annotators, setAnnotators] = useState<readonly string[]>()
  const { result, task } = useSavedWork(
    useCallback(
      (controls) => runJob('team/agreement', { project, annotators, tagset, includeUnseen }, controls),
      [project, annotators, tagset, includeUnseen],
    ),
  )
  const status = <TaskStatus task={task} label={t('comparing')} />
  if (!result) return status
  const chosen = annotators ?? result.annotators
  return (
    <>
      {result.offered.length > 1 && (
        <div className="row team-bar" role="group" aria-label={t('compare')}>
          <span className="eyebrow">{t('compare')}</span>
          {result.offered.map((name) => (
            <CheckField
              key={name}
              label={titleOf(name)}
              value={chosen.includes(name)}
              onChange={(on) =>
                setAnnotators(result.offered.filter((one) => (one === name ? on : chosen.includes(one))))
              }
            />
          ))}
          {status}
        </div>
      )}
      <UnseenField count={result.agreement.unseen} value={includeUnseen} onChange={setIncludeUnseen} />
      <Report {...result} />
    </>
  )
}
