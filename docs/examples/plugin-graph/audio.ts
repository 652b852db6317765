// A plugin that uses the host's interface. Its mixer has two inputs, told apart by name.
import { factories, Port, type Write } from './host.ts'

factories.set('mixer', () => {
  const listeners: Write[] = []
  const inputWithGain = (gain: number) =>
    Port.make('input', {
      write(frame) {
        for (const write of listeners) write(frame.map((sample) => sample * gain))
      },
    })
  return { voice: inputWithGain(1), music: inputWithGain(0.5), out: Port.make('output', { listeners }) }
})
