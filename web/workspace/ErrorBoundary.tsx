import { Component, type ReactNode } from 'react'
import { describeError } from '../lib/i18n/errors'
import { defineMessages } from '../lib/i18n/messages'
import { Button } from '../ui/controls/Button'
import { Message } from '../ui/controls/Message'

const t = defineMessages('boundary', {
  retry: ['Try again', 'Reintentar'],
  broken: [
    'This part of Glosa has failed. Your saved work is not affected.\n{{cause}}',
    'Esta parte de Glosa ha fallado. Tu trabajo guardado no se ve afectado.\n{{cause}}',
  ],
})

export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error }
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children
    return (
      <div className="empty stack">
        <Message kind="error">{t('broken', { cause: describeError(this.state.error) })}</Message>
        <Button onPress={() => this.setState({ error: undefined })}>{t('retry')}</Button>
      </div>
    )
  }
}
