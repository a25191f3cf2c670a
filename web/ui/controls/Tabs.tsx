import type { ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components'

export interface TabDefinition {
  readonly id: string
  readonly title: string
  readonly content: ReactNode
}

interface Props {
  readonly label: string
  readonly tabs: readonly TabDefinition[]
  readonly selected?: string
  onSelect?(id: string): void
}

export function Tabs({ label, tabs, selected, onSelect }: Props): ReactNode {
  return (
    <AriaTabs className="tabs" selectedKey={selected} onSelectionChange={(key) => onSelect?.(String(key))}>
      <TabList aria-label={label} className="tab-list">
        {tabs.map(({ id, title }) => (
          <Tab key={id} id={id} className="tab">
            {title}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, content }) => (
        <TabPanel key={id} id={id} className="tab-panel">
          {content}
        </TabPanel>
      ))}
    </AriaTabs>
  )
}
