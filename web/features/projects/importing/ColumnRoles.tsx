import type { ReactNode } from 'react'
import { type Role, ROLES } from '../../../../core/io/formats/columns/roles'
import type { FileLayout } from '../../../../core/io/formats/format'
import { SelectField } from '../../../ui/controls/fields'
import { t } from './messages'

interface Props {
  readonly table: NonNullable<FileLayout['table']>
  readonly chosen?: readonly Role[]
  onChange(roles: Role[]): void
}

const SHOWN_ROWS = 4

/** The first rows of a file, with a choice of role over each column. */
export function ColumnRoles({ table: { header, rows, roles: found }, chosen = found, onChange }: Props): ReactNode {
  const width = Math.max(header?.length ?? 0, ...rows.map((row) => row.length))
  const roles = Array.from({ length: width }, (_, at) => chosen[at] ?? 'other')

  /** If another column already has the role, the two columns swap roles. */
  function assign(column: number, role: Role): void {
    const isShared = role === 'other' || role === 'skip'
    onChange(roles.map((old, at) => (at === column ? role : old === role && !isShared ? roles[column] : old)))
  }

  return (
    <div className="column-roles">
      <table className="table">
        <thead>
          <tr>
            {roles.map((role, at) => (
              <th key={at} scope="col">
                <SelectField
                  hideLabel
                  label={t('roleOf', { number: at + 1 })}
                  value={role}
                  choices={ROLES.map((value) => ({ value, title: t(`role-${value}`) }))}
                  onChange={(value) => assign(at, value)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...(header ? [header] : []), ...rows].slice(0, SHOWN_ROWS).map((cells, index) => (
            <tr key={index} className={cells === header ? 'hint' : undefined}>
              {roles.map((role, at) => (
                <td key={at} dir="auto">
                  {role === 'skip' ? <s>{cells[at]}</s> : cells[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
