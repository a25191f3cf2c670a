import type { ReactNode } from 'react'
import { defineMessages } from '../lib/i18n/messages'
import { Button } from '../ui/controls/Button'
import { takeOverProject, useOpening } from '../workspace/follow-route'

const t = defineMessages('opening', {
  reading: ['Opening the project…', 'Abriendo el proyecto…'],
  elsewhere: ['This project is open in another tab', 'Este proyecto está abierto en otra pestaña'],
  oneTab: [
    'Only one tab works on a project at a time, so that neither writes over the other.',
    'Solo una pestaña trabaja en un proyecto a la vez, para que ninguna sobrescriba a la otra.',
  ],
  asking: [
    'Waiting for the other tab to save. If this lasts, go there: it may have work that it cannot save.',
    'Esperando a que la otra pestaña guarde. Si tarda, ve a ella: quizá tenga trabajo que no puede guardar.',
  ],
  workHere: ['Work here instead', 'Trabajar aquí'],
})

/** Shown while a project loads, or while another tab has it open. */
export function OpeningScreen(): ReactNode {
  const { phase } = useOpening()
  if (phase === 'reading') return <main className="empty">{t('reading')}</main>
  return (
    <main className="empty stack">
      <h1>{t('elsewhere')}</h1>
      <p role="status">{t(phase === 'asking' ? 'asking' : 'oneTab')}</p>
      <Button look="primary" onPress={takeOverProject}>
        {t('workHere')}
      </Button>
    </main>
  )
}
