import './tagset.css'
import type { ReactNode } from 'react'
import type { LabelList } from '../../../../core/corpus/tagset'
import { BUILT_IN_TAGSETS } from '../../../../core/corpus/tagsets'
import { showDialog } from '../../../lib/dialog'
import { Button } from '../../../ui/controls/Button'
import { type TabDefinition, Tabs } from '../../../ui/controls/Tabs'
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
  const tabOf = (list: LabelList): TabDefinition => ({ id: list, title: t(list), content: <LabelTable list={list} /> })
  return (
    <div className="tagset-page">
      <Button look="link" onPress={() => showDialog(<ReplaceDialog offers={builtInOffers()} />)}>
        {t('builtIn')}
      </Button>
      <Tabs
        label={t('tagset')}
        tabs={[
          tabOf('tags'),
          { id: 'positions', title: t('positions'), content: <Positions /> },
          ...(['chunks', 'phrases', 'roles'] as const).map(tabOf),
          { id: 'text', title: t('text'), content: <TagsetText /> },
        ]}
      />
    </div>
  )
}
