import './tagset.css'
import type { ReactNode } from 'react'
import { listsOf } from '../../../../core/corpus/label-lists'
import { isTagsetList } from '../../../../core/corpus/tagset'
import { BUILT_IN_TAGSETS } from '../../../../core/corpus/tagsets'
import { showDialog } from '../../../lib/dialog'
import { useProject } from '../../../project/corpus'
import { Button } from '../../../ui/controls/Button'
import { type TabDefinition, Tabs } from '../../../ui/controls/Tabs'
import { titleOfList } from './change-tagset'
import { LabelTable } from './LabelTable'
import { t } from './messages'
import { Positions } from './Positions'
import { ReplaceDialog, type TagsetOption } from './ReplaceDialog'
import { TagsetText } from './TagsetText'

function builtInOffers(): TagsetOption[] {
  return BUILT_IN_TAGSETS.flatMap((tagset) => {
    const { name, categories } = tagset
    if (!categories) return { title: name, tagset }
    return [
      { title: t('full', { name }), tagset },
      { title: t('short', { name }), tagset: { ...tagset, categories: [] } },
    ]
  })
}

export function TagsetPage(): ReactNode {
  const project = useProject()
  const lists = listsOf(project)
  if (lists.length === 0) return <p className="empty">{t('noLists')}</p>
  const usesTagset = lists.some(isTagsetList)
  const tabs = lists.flatMap((list): TabDefinition[] => [
    { id: list, title: titleOfList(project, list), content: <LabelTable list={list} /> },
    ...(list === 'tags' ? [{ id: 'positions', title: t('positions'), content: <Positions /> }] : []),
  ])
  return (
    <div className="tagset-page">
      {usesTagset && (
        <Button look="link" onPress={() => showDialog(<ReplaceDialog offers={builtInOffers()} />)}>
          {t('builtIn')}
        </Button>
      )}
      <Tabs
        label={t('tagset')}
        tabs={usesTagset ? [...tabs, { id: 'text', title: t('text'), content: <TagsetText /> }] : tabs}
      />
    </div>
  )
}
