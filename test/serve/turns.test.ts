import { setImmediate } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { takingTurns } from '../../packages/cli/src/serve/turns.ts'

it('lets one caller go in each turn of the event loop, in order, and again once idle', async () => {
  const turn = takingTurns()
  for (let round = 0; round < 2; round++) {
    const gone = []
    for (const caller of [1, 2, 3]) void turn().then(() => gone.push(caller))
    for (const expected of [[1], [1, 2], [1, 2, 3]]) {
      await setImmediate()
      expect(gone).toEqual(expected)
    }
  }
})
