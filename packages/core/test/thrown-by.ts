/** The error that `run` throws. */
export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error, but none was thrown.')
}
