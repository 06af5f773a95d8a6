import type { MaskKind } from '../options.ts'

/** In the order they are applied: a phone pattern could take a part of any of the others. */
export const MASK_KINDS: readonly MaskKind[] = ['email', 'card', 'ssn', 'phone']

interface MaskRule {
  pattern: RegExp
  /** A check that a pattern cannot make. */
  accepts?: (digits: string) => boolean
  /** Digits with no telling shape count when the key above them, or the word before, names them. */
  labelled?: { key: RegExp; value: RegExp }
}

// Every pattern is bounded, or can start only where a run starts, so near misses stay linear.
const LETTERS = 'A-Za-z\\u00c0-\\u024f\\u0370-\\u052f'
const MAILBOX = `[${LETTERS}\\d._%+-]`
const HOST_LABEL = `[${LETTERS}\\d-]{1,63}`
const GAP = '[ \\u00a0\\u2010-\\u2013-]'
const PHONE_GAP = '[ .\\u00a0\\u2010-\\u2013-]'

/** Any of the forms, standing apart from a longer number, a decimal or an identifier. */
function numberIn(...forms: string[]): RegExp {
  const before = '(?<![A-Za-z\\d]|\\d\\.|[\\da-f]{4}-)'
  const after = '(?!\\d|\\.\\d|-[\\da-f]{4})'
  return new RegExp(`${before}(?:${forms.join('|')})${after}`, 'gi')
}

const after = (words: string): string => `(?=\\d)(?<=\\b(?:${words})\\b[^\\d\\n]{1,16})`
const SSN_WORDS = 'ssn|social.?security'
const PHONE_WORDS = '(?:tele|cell)?phone|tel|mobile|fax'

const RULES: Record<MaskKind, MaskRule[]> = {
  email: [
    {
      pattern: new RegExp(
        `(?<!${MAILBOX})(?:${MAILBOX}{1,32}')?${MAILBOX}+(?:@|%40)` +
          `(?:${HOST_LABEL}\\.){1,8}[${LETTERS}]{2,24}`,
        'g',
      ),
    },
  ],
  card: [
    { pattern: numberIn(`[2-6]\\d{3}(?:${GAP}\\d{4}){3}${GAP}\\d{3}`), accepts: passesLuhn },
    {
      pattern: numberIn(
        '[2-6]\\d{12,18}',
        `[2-6]\\d{3}(?:${PHONE_GAP}\\d{4}){2}${PHONE_GAP}\\d{1,4}`,
        `3\\d{3}${GAP}\\d{6}${GAP}\\d{4,5}`,
      ),
      accepts: passesLuhn,
    },
  ],
  ssn: [
    {
      pattern: numberIn(`\\d{3}(${GAP})\\d{2}\\1\\d{4}`, `${after(SSN_WORDS)}\\d{9}`),
      labelled: { key: keyNaming(SSN_WORDS), value: /^\d{9}$/ },
    },
  ],
  phone: [
    {
      pattern: numberIn(
        `(?:\\+?1${PHONE_GAP}?)?\\(\\d{3}\\)${PHONE_GAP}?\\d{3}${PHONE_GAP}?\\d{4}`,
        `(?:\\+?1${PHONE_GAP})?[2-9]\\d{2}${PHONE_GAP}\\d{3}${PHONE_GAP}\\d{4}`,
        `(?!\\+\\d+\\.\\d+(?![.\\d]))\\+[1-9](?:${PHONE_GAP}?\\(?\\d\\)?){6,13}${PHONE_GAP}?\\d`,
        `${after(PHONE_WORDS)}\\d(?:${GAP}?\\d){6,14}`,
      ),
      labelled: { key: keyNaming(PHONE_WORDS), value: /^\+?(?:[ ().-]{0,2}\d){7,15}$/ },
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

/** Replaces each match with its kind in brackets. `key` is the name that the text is stored under. */
export function maskText(
  text: string,
  key: string,
  kinds: readonly MaskKind[],
  onMask: (kind: MaskKind) => void,
): string {
  let masked = text
  for (const kind of kinds) {
    const label = (): string => {
      onMask(kind)
      return `[${kind}]`
    }
    for (const rule of RULES[kind]) {
      const isLabelled = rule.labelled?.value.test(masked) && rule.labelled.key.test(words(key))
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

function keyNaming(names: string): RegExp {
  return new RegExp(`(?<![a-z])(?:${names})s?(?![a-z])`)
}

function words(key: string): string {
  return key.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
}

function passesLuhn(digits: string): boolean {
  let sum = 0
  for (let place = 0; place < digits.length; place++) {
    const weighted = Number(digits[digits.length - 1 - place]) * (place % 2 === 0 ? 1 : 2)
    sum += weighted > 9 ? weighted - 9 : weighted
  }
  return sum % 10 === 0
}
