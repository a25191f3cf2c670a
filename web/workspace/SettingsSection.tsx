import { type ReactNode, useId } from 'react'

/** The frame of each section that a plug-in adds to the Settings page. */
export function SettingsSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId()
  return (
    <section className="card stack" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  )
}
