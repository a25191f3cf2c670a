import './settings.css'
import { type ReactNode, Suspense } from 'react'
import { contributions } from '../../../workspace/plugin-registry'
import { LayerTable } from './LayerTable'

export default function SettingsPage(): ReactNode {
  return (
    <div className="stack settings-page">
      <LayerTable />
      <div className="settings-sections">
        {contributions('settingsSections').map(({ Component }, at) => (
          <Suspense key={at}>
            <Component />
          </Suspense>
        ))}
      </div>
    </div>
  )
}
