import { InvalidArgumentError } from 'commander'

type Parser<Value> = (text: string, previous?: Value) => Value

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Parser<number> {
  return (text) => {
    const number = Number(text)
    if (/^\d+$/.test(text) && number >= least && number <= most) return number
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `${least} to ${most}`
    throw new InvalidArgumentError(`Give a whole number, ${range}.`)
  }
}

export function amount(least: number = -Infinity): Parser<number> {
  return (text) => {
    const number = Number.parseFloat(text)
    if (number === Number(text) && Number.isFinite(number) && number >= least) return number
    const range = least === -Infinity ? '' : `, ${least} or more`
    throw new InvalidArgumentError(`Give a number such as 2.5${range}.`)
  }
}

/** Split at commas. A repeated flag adds to the list: a second `--omit` must not undo the first. */
export function list(choices?: readonly string[]): Parser<string[]> {
  return (text, previous = []) => {
    const items = text.split(',').map((item) => item.trim())
    if (choices && !items.every((item) => choices.includes(item))) {
      throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`)
    }
    return [...previous, ...items.filter((item) => item !== '')]
  }
}
