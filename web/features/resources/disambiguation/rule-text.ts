import type { Setup } from '../../../../core/corpus/project'
import type { RuleLocation } from '../../../../core/tasks/disambiguation/cohort'
import { t } from './messages'

export function nameOfRule({ resource, line }: RuleLocation): string {
  return t(`${resource}Place`, { line })
}

/** Gives the first line of each of the project's rules. */
export function ruleTexts({ resources }: Setup): (rule: RuleLocation) => string {
  const lines = new Map<string, string[]>()
  return ({ resource, line }) => {
    const known = lines.get(resource) ?? resources?.[resource]?.text.split(/\r\n?|\n/) ?? []
    lines.set(resource, known)
    return known[line - 1]?.trim() ?? ''
  }
}
