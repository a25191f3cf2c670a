import { transferHandlers } from 'comlink'
import { type Fault, InputError } from '../../../core/base/errors'

// Comlink keeps only an error's message. Both sides import this, so that an InputError keeps its faults.
const plain = transferHandlers.get('throw')
if (plain) {
  transferHandlers.set('throw', {
    canHandle: plain.canHandle,
    serialize: (thrown) => {
      const { value } = thrown as { value: unknown }
      return value instanceof InputError ? [{ faults: value.faults }, []] : plain.serialize(thrown)
    },
    deserialize: (sent) => {
      const { faults } = sent as { faults?: Fault[] }
      if (faults) throw new InputError(faults)
      return plain.deserialize(sent)
    },
  })
}
