import './commands.css'
import type { ReactNode } from 'react'
import { say } from '../../lib/i18n/messages'
import { Dialog } from '../controls/Dialog'
import { type Command, GROUPS, useActiveCommands } from './command'
import { Keys } from './Keys'
import { t } from './messages'

/** The keys by title, so that a series or an alias takes no line of its own. */
function linesOf(commands: readonly Command[]): [string, Set<string>][] {
  const lines = new Map<string, Set<string>>()
  for (const { title, keys, series } of commands) {
    const line = say(series?.title ?? title)
    const key = series?.keys ?? keys?.[0]
    if (key) lines.set(line, (lines.get(line) ?? new Set<string>()).add(key))
  }
  return [...lines]
}

export function HelpSheet(): ReactNode {
  const commands = useActiveCommands((state) => state.commands)
  const sections = GROUPS.map((group) => ({ group, lines: linesOf(commands.filter((one) => one.group === group)) }))
  return (
    <Dialog title={t('help')} size="wide">
      <div className="help-sheet" tabIndex={0} role="group" aria-label={t('help')}>
        {sections
          .filter(({ lines }) => lines.length > 0)
          .map(({ group, lines }) => (
            <section key={group}>
              <h3 className="eyebrow">{t(group)}</h3>
              <dl>
                {lines.map(([title, keys]) => (
                  <div key={title}>
                    <dt>{title}</dt>
                    <dd>
                      {[...keys].map((key) => (
                        <Keys key={key} keys={key} />
                      ))}
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  )
}
