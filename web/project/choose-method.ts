import type { MethodChoice, Task } from '../../core/corpus/project'
import { omit } from '../../core/corpus/revise'
import { type PipelineSettings, settingsOf, writeSettings } from '../../core/tasks/disambiguation/settings'
import { defineMessages } from '../lib/i18n/messages'
import { changeProject, currentProject } from './corpus'

const t = defineMessages('choose-method', {
  methodChanged: ['Change of method', 'Cambio de método'],
})

/** With no choice, the task goes back to the starter's method, or else the default. */
export function chooseMethod(task: Task, choice: MethodChoice | undefined): void {
  const methods = { ...omit(currentProject().methods ?? {}, task), ...(choice && { [task]: choice }) }
  changeProject(t.both('methodChanged'), { methods: Object.keys(methods).length > 0 ? methods : undefined })
}

export function changeSettings(changes: Partial<PipelineSettings>): void {
  const project = currentProject()
  const text = writeSettings({ ...settingsOf(project), ...changes })
  const resources = { ...omit(project.resources ?? {}, 'pipeline'), ...(text && { pipeline: { text } }) }
  changeProject(t.both('methodChanged'), { resources })
}
