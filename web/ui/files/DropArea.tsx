import './drop-area.css'
import { type ReactNode, useState } from 'react'
import { notifyError } from '../../lib/notices'
import { droppedFiles } from './folders'

interface Props {
  readonly className?: string
  readonly children: ReactNode
  onFiles(files: File[]): void
}

export function DropArea({ className = '', children, onFiles }: Props): ReactNode {
  const [over, setOver] = useState(false)
  return (
    <div
      className={`drop-area ${className}`}
      data-over={over || undefined}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes('Files')) return
        event.preventDefault()
        setOver(true)
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false)
        if (event.dataTransfer.files.length === 0) return
        event.preventDefault()
        event.stopPropagation()
        droppedFiles(event.dataTransfer).then(onFiles, notifyError)
      }}
    >
      {children}
    </div>
  )
}
