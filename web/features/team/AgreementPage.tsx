import './team.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { shownLayers } from '../../../core/corpus/layers/project-layers'
import type { SpanAgreement, TagAgreement } from '../../../core/metrics/agreement'
import type { LayerMeasures } from '../../../core/metrics/layer-agreement'
import { sharedFieldsOf } from '../../../core/team/annotators'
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
import { nameOfLayer, t, titleOf } from './messages'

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

type Measures<Measure> = { measures: LayerMeasures & { measure: Measure }; namePair: NamePair }

function ValueTable({ byLabel }: Pick<TagAgreement, 'byLabel'>): ReactNode {
  return (
    <DataTable
      title={t('byValue')}
      rows={byLabel}
      visibleRows={9}
      columns={[
        { title: t('value'), value: ({ label }) => label || t('noValue') },
        { title: t('uses'), value: ({ count }) => count },
        ...COEFFICIENTS.map((key) => ({
          title: t(key),
          value: (row: TagAgreement['byLabel'][number]) => row[key],
          digits: 3,
        })),
      ]}
    />
  )
}

/** Whole texts hardly ever agree by chance, so they get no coefficients. */
function ValueAgreementTables({ measures, namePair }: Measures<'labels' | 'texts'>): ReactNode {
  const isText = measures.measure === 'texts'
  const unit = t(isText ? 'sentences' : 'words')
  return (
    <div className="stack">
      <Figures
        figures={[
          ...(isText ? [] : COEFFICIENTS).map((key) => [t(key), measures[key], 3] as const),
          [t('observed'), measures.observed, 1],
          [unit, measures.items, 0],
        ]}
      />
      <div className="team-tables">
        {!isText && <ValueTable byLabel={measures.byLabel} />}
        <DataTable
          title={t('byPair')}
          rows={measures.pairs}
          columns={[
            { title: t('annotators'), value: (pair) => namePair(pair) },
            { title: unit, value: ({ items }) => items },
            { title: t('observed'), value: ({ observed }) => observed, digits: 1 },
            ...(isText
              ? []
              : [{ title: t('cohen'), value: ({ cohen }: TagAgreement['pairs'][number]) => cohen, digits: 3 }]),
          ]}
        />
      </div>
    </div>
  )
}

function ArcAgreementTables({ measures, namePair }: Measures<'arcs'>): ReactNode {
  const { heads, attachments } = measures
  return (
    <div className="stack">
      <Figures
        figures={[
          [t('sameHead'), heads.observed, 1],
          [t('sameRelation'), measures.observed, 1],
          [t('sameArc'), attachments.observed, 1],
          [t('words'), measures.items, 0],
        ]}
      />
      <div className="team-tables">
        <ValueTable byLabel={measures.byLabel} />
        <DataTable
          title={t('byPair')}
          rows={heads.pairs.map((pair, at) => ({ ...pair, both: attachments.pairs[at].observed }))}
          columns={[
            { title: t('annotators'), value: (pair) => namePair(pair) },
            { title: t('sameHead'), value: ({ observed }) => observed, digits: 1 },
            { title: t('sameArc'), value: ({ both }) => both, digits: 1 },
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
  const { layers, misaligned, aided, judged } = agreement
  const namePair: NamePair = ({ first, second }) => `${titleOf(annotators[first])} – ${titleOf(annotators[second])}`
  const tabs = layers.map((measures) => ({
    id: measures.layer.id,
    title: nameOfLayer(measures.layer),
    content:
      measures.measure === 'spans' ? (
        <SpanAgreementTables spans={measures} namePair={namePair} />
      ) : measures.measure === 'arcs' ? (
        <ArcAgreementTables measures={measures} namePair={namePair} />
      ) : (
        <ValueAgreementTables measures={measures} namePair={namePair} />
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
  const setup = useProject()
  const { id: project, tagset } = setup
  const layers = useMemo(() => {
    // Fields that the annotators were given are not their work.
    const given = ['sentence:sent_id', ...sharedFieldsOf(setup)]
    return shownLayers(setup).filter(({ id }) => !given.includes(id))
  }, [setup])
  const [includeUnseen, setIncludeUnseen] = useState(false)
  const [annotators, setAnnotators] = useState<readonly string[]>()
  const { result, task } = useSavedWork(
    useCallback(
      (controls) => runJob('team/agreement', { project, annotators, tagset, layers, includeUnseen }, controls),
      [project, annotators, tagset, layers, includeUnseen],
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
