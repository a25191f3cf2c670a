import { Settings2, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { MethodChoice } from '../../../../core/corpus/project'
import { layerOfTask } from '../../../../core/experiments/task'
import { parserFileOf, type Starter, STARTERS, UD_LAYERS, udFileOf } from '../../../../core/pipeline/starters'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { Button, FileButton, IconButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { SelectField } from '../../../ui/controls/fields'
import { useKeptModels } from '../models/kept-models'
import {
  describeChoice,
  letterOf,
  methodsOf,
  type SelectedSystem,
  setSystems,
  systemsOf,
  useLab,
} from '../setup/lab-state'
import { t } from '../setup/messages'
import { MethodDialog } from '../setup/MethodButton'

const MAX_SYSTEMS = 8

function ModelDialog({ onDone }: { onDone(system: SelectedSystem): void }): ReactNode {
  const task = useLab((state) => state.task)
  const kept = useKeptModels()
  const [chosen, setChosen] = useState('0')
  const layer = layerOfTask(task)
  const covers: Partial<Record<LayerId, typeof STARTERS>> = {
    tags: STARTERS,
    chunks: STARTERS.filter(({ tagset }) => tagset.chunks.length > 0),
    tree: STARTERS.filter(({ parser }) => parser),
  }
  const isInUdFile = ({ ud }: Starter): boolean => !!ud && UD_LAYERS.includes(layer)
  const hasLayer = (starter: Starter): boolean =>
    isInUdFile(starter) || !!starter.layers?.some(({ id }) => id === layer)
  const models: SelectedSystem[] = [
    ...(kept ?? [])
      .filter(({ parts }) => parts.some((part) => part.task === task))
      .map(({ id, name }) => ({ name, kept: id })),
    ...(covers[layer] ?? STARTERS.filter(hasLayer)).map((starter) => ({
      name: t('starterNamed', { name: say(starter.title) }),
      shipped:
        layer === 'tree' ? parserFileOf(starter) : isInUdFile(starter) ? udFileOf(starter) : `${starter.name}.model`,
    })),
  ]
  const run = (): void => {
    onDone(models[Number(chosen)])
    closeDialog()
  }
  return (
    <Dialog title={t('model')} size="narrow" action={{ title: t('add'), disabled: !kept || models.length === 0, run }}>
      <SelectField
        label={t('model')}
        hint={models.length === 0 && t('noModels')}
        value={chosen}
        choices={models.map(({ name }, index) => ({ value: String(index), title: name }))}
        onChange={setChosen}
      />
    </Dialog>
  )
}

/** The systems to test. With `methodsOnly`, models and output files are neither shown nor offered. */
export function SystemList({ methodsOnly }: { methodsOnly?: boolean }): ReactNode {
  const lab = useLab()
  const systems = systemsOf(lab)
  const methods = methodsOf(lab.task)
  const pickMethod = (action: string, value: MethodChoice, onDone: (system: SelectedSystem) => void): void => {
    const pick = (choice: MethodChoice): void => onDone({ name: describeChoice(lab.task, choice), choice })
    showDialog(<MethodDialog label={t('method')} action={action} methods={methods} value={value} onChange={pick} />)
  }
  const add = (...more: SelectedSystem[]): void => setSystems([...systems, ...more].slice(0, MAX_SYSTEMS))
  const edit = (index: number, initial: MethodChoice): void =>
    pickMethod(t('save'), initial, (system) => setSystems(systems.with(index, system)))
  return (
    <fieldset className="field">
      <legend>{t(methodsOnly ? 'methods' : 'systems')}</legend>
      <div className="row">
        {systems.map((system, index) => {
          const { name } = system
          if (methodsOnly && !('choice' in system)) return null
          return (
            <span key={index} className="lab-system">
              {!methodsOnly && <span className="lab-badge">{letterOf(index)}</span>}
              <span className="clipped">{name}</span>
              {'choice' in system && (
                <IconButton icon={Settings2} label={t('editOf', { name })} onPress={() => edit(index, system.choice)} />
              )}
              <IconButton
                icon={X}
                label={t('removeOf', { name })}
                onPress={() => setSystems(systems.toSpliced(index, 1))}
              />
            </span>
          )
        })}
        {systems.length < MAX_SYSTEMS && (
          <span className="row">
            <Button onPress={() => pickMethod(t('add'), { method: methods[0].name }, add)}>{t('addMethod')}</Button>
            {!methodsOnly && (
              <>
                <Button onPress={() => showDialog(<ModelDialog onDone={add} />)}>{t('addModel')}</Button>
                <FileButton multiple onFiles={(files) => add(...files.map((file) => ({ name: file.name, file })))}>
                  {t('addOutput')}
                </FileButton>
              </>
            )}
          </span>
        )}
      </div>
    </fieldset>
  )
}
