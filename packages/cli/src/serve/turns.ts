/**
 * Gives a function that resolves for one caller in each turn of the event loop, in order.
 *
 * Node accepts one connection a turn. If a turn answered every open connection, each newcomer
 * would wait for a whole round of answers for every newcomer ahead of it.
 */
export function takingTurns(): () => Promise<void> {
  const waiting: (() => void)[] = []

  function letOneGo(): void {
    waiting.shift()!()
    if (waiting.length > 0) setImmediate(letOneGo)
  }

  return () =>
    new Promise((resolve) => {
      waiting.push(resolve)
      if (waiting.length === 1) setImmediate(letOneGo)
    })
}
