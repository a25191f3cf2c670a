import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button as AriaButton, type ButtonProps, FileTrigger, Tooltip, TooltipTrigger } from 'react-aria-components'

export type ButtonLook = 'plain' | 'primary' | 'quiet' | 'danger' | 'link'

export function Button({ look = 'plain', ...props }: ButtonProps & { look?: ButtonLook }): ReactNode {
  return <AriaButton {...props} className={`button button-${look}`} />
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon
  readonly label: string
  readonly hint?: string
}

export function IconButton({ icon: Icon, label, hint, ...props }: IconButtonProps): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      <AriaButton {...props} className="button button-quiet button-icon" aria-label={label}>
        <Icon aria-hidden />
      </AriaButton>
      <Tooltip className="tooltip" offset={6} placement="bottom">
        {hint ? `${label} (${hint})` : label}
      </Tooltip>
    </TooltipTrigger>
  )
}

interface FileButtonProps {
  readonly multiple?: boolean
  readonly folder?: boolean
  readonly look?: ButtonLook
  readonly children: ReactNode
  onFiles(files: File[]): void
}

export function FileButton({ multiple, folder, look, children, onFiles }: FileButtonProps): ReactNode {
  return (
    <FileTrigger
      allowsMultiple={multiple}
      acceptDirectory={folder}
      onSelect={(files) => files?.length && onFiles([...files])}
    >
      <Button look={look}>{children}</Button>
    </FileTrigger>
  )
}
