import type { MaskKind } from '../options.ts'

/** In the order they are applied: a phone pattern could take a part of any of the others. */
export const MASK_KINDS: readonly MaskKind[] = ['email', 'card', 'ssn', 'phone']

interface MaskRule {
  pattern: RegExp
  /** A check that a pattern cannot make. */
  accepts?: (digits: string) => boolean
  /** Digits with no telling shape count when the path that they are stored at names them. */
  labelled?: { path: RegExp; value: RegExp }
}

// Every pattern is bounded, or can start only where a run starts, so near misses stay linear.
const LETTERS = '\\u0300-\\u052fA-Za-z\\u00c0-\\u024f\\u1e00-\\u1eff'
const MAILBOX = `[${LETTERS}\\d._%+-]`
const HOST_LABEL = `[${LETTERS}\\d-]{1,63}`
const GAP = '[ \\u00a0\\u2010-\\u2013-]'
const CARD_GAP = `(?:${GAP}|\\.| ?\\r?\\n)`
const PHONE_GAP = `(?:${GAP}|[./])`
const NOT_A_DATE = '(?!\\d{4}-\\d\\d-\\d\\d(?!\\d))'

const SSN_WORDS = 'ssn|social.?security'
const PHONE_WORDS = '(?:tele|cell)?phone|tel|mobile|fax'

/** Each network's first digits, with the lengths that it issues. */
const CARD_NUMBER =
  /^(?:4\d{12}|3[47]\d{13}|3[0689]\d{12}|(?:2[2-7]\d\d|35\d\d|[4-6]\d{3})\d{12}(?:\d{3})?)$/

const RULES: Record<MaskKind, MaskRule[]> = {
  email: [
    {
      pattern: new RegExp(
        // An apostrophe, or Markdown's backslash, may part a name. `icon@2x.png` is a file.
        `(?<!${MAILBOX})(?:${MAILBOX}{1,32}['\\\\]){0,3}${MAILBOX}+(?:@|%40)(?!\\dx\\.)` +
          `(?:${HOST_LABEL}\\.){1,8}[${LETTERS}]{2,24}`,
        'g',
      ),
    },
  ],
  card: [
    { pattern: numberIn(`[3-6]\\d{3}(?:${GAP}\\d{4}){3}${GAP}\\d{3}`), accepts: isCardNumber },
    {
      pattern: numberIn(
        '[2-6]\\d{12,18}',
        `[2-6]\\d{3}(?:${CARD_GAP}\\d{4}){2}${CARD_GAP}\\d{1,4}`,
        `3\\d{3}${GAP}\\d{6}${GAP}\\d{4,5}`,
      ),
      accepts: isCardNumber,
    },
  ],
  ssn: [
    {
      pattern: numberIn(`\\d{3}(${GAP})\\d{2}\\1\\d{4}`, `${after(SSN_WORDS)}\\d{9}`),
      labelled: { path: pathNaming(SSN_WORDS), value: /^\d{9}$/ },
    },
  ],
  phone: [
    {
      pattern: numberIn(
        `(?:\\+?1${PHONE_GAP}?)?\\(\\d{3}\\)${PHONE_GAP}?\\d{3}${PHONE_GAP}?\\d{4}`,
        `(?:\\+?1${PHONE_GAP})?[2-9]\\d{2}${PHONE_GAP}\\d{3}(?! )${PHONE_GAP}\\d{4}`,
        // With only spaces between them, these digits may be part of a row of figures.
        '(?<!\\d )(?:\\+?1 )?[2-9]\\d{2} \\d{3} \\d{4}(?! \\d{3})',
        `(?!\\+\\d+\\.\\d+(?![.\\d]))\\+[1-9](?:${PHONE_GAP}?\\(?\\d\\)?){6,13}${PHONE_GAP}?\\d`,
        `${after(`${PHONE_WORDS}|call(?: me| us)?`)}${NOT_A_DATE}\\d(?:(?:${GAP}|/)?\\d){6,14}`,
      ),
      labelled: {
        path: pathNaming(PHONE_WORDS),
        value: new RegExp(`^${NOT_A_DATE}\\+?(?:[ ()./-]{0,2}\\d){7,15}$`),
      },
    },
    {
      // National numbers with a leading zero. One kind of gap throughout keeps dates with times out.
      pattern: numberIn(
        `0[1-9]\\d{0,3}(${PHONE_GAP})\\d{2,8}(?:\\1\\d{2,4}){0,3}`,
        `\\(0[1-9]\\d{0,3}\\) ?\\d{3,4}${GAP}?\\d{3,4}`,
      ),
      accepts: (digits) => digits.length === 10 || digits.length === 11,
    },
  ],
}

/** Any of the forms, standing apart from a longer number, a decimal or an identifier. */
function numberIn(...forms: string[]): RegExp {
  const before = '(?=[\\d+(])(?<![A-Za-z\\d]|\\d\\.|[\\da-f]{4}-)'
  const behind = '(?!\\d|\\.\\d|-[\\da-f]{4})'
  return new RegExp(`${before}(?:${forms.join('|')})${behind}`, 'gi')
}

/** Just after one of the words, as in `phone: `, `"phone_number": "` or `my phone number is `. */
function after(words: string): string {
  const filler = '[^a-z\\d\\n]{1,5}'
  return `(?<=(?<![a-z])(?:${words})(?:[ _-]?(?:number|num|no|nr))?${filler}(?:(?:is|at|on) )?)`
}

/** A path that ends in one of the words, or in a part of one: `phone.home`, but not `phone_model`. */
function pathNaming(words: string): RegExp {
  const part = 'numbers?|num|no|nr|value|home|work|office|main|primary|\\d+'
  return new RegExp(`(?<![a-z])(?:${words})s?(?:[ ._-]?(?:${part})){0,3}$`)
}

/** Replaces each match with its kind in brackets. `path` is where the text is stored, if anywhere. */
export function maskText(
  text: string,
  path: string,
  kinds: readonly MaskKind[],
  onMask: (kind: MaskKind) => void,
): string {
  let masked = text
  for (const kind of kinds) {
    if (kind === 'email' && !/@|%40/.test(masked)) continue
    const label = (): string => {
      onMask(kind)
      return `[${kind}]`
    }
    for (const rule of RULES[kind]) {
      const isLabelled = rule.labelled?.value.test(masked) && rule.labelled.path.test(words(path))
      masked = isLabelled ? label() : replaceMatches(masked, rule, label)
    }
  }
  return masked
}

function replaceMatches(text: string, { pattern, accepts }: MaskRule, label: () => string): string {
  let result = ''
  let copied = 0
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (accepts && !accepts(match[0].replace(/\D/g, ''))) {
      // A true match may start inside a false one, as a card number does after a year.
      pattern.lastIndex = match.index + 1
      continue
    }
    result += text.slice(copied, match.index) + label()
    copied = pattern.lastIndex
  }
  return result + text.slice(copied)
}

function words(path: string): string {
  return path.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
}

function isCardNumber(digits: string): boolean {
  if (!CARD_NUMBER.test(digits)) return false
  let luhnSum = 0
  for (let place = 0; place < digits.length; place++) {
    const weighted = Number(digits[digits.length - 1 - place]) * (place % 2 === 0 ? 1 : 2)
    luhnSum += weighted > 9 ? weighted - 9 : weighted
  }
  return luhnSum % 10 === 0
}
