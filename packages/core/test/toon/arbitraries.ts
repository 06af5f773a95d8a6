import fc from 'fast-check'

/** Pieces of the format's own syntax, which plain random text would seldom hit. */
// prettier-ignore
const fragment = fc.constantFrom(
  'a', 'b c', ' ', '  ', '\t', ',', '|', ':', ': ', '"', '""', '\\', '\\n', '\\"', '\\u0041', '\\b',
  '[', ']', '{', '}', '[]', '[1]', '[2:]', '[2|]', '{a,b}', '-', '- ', '#', '\n', '\n  ', '\r',
  '0', '05', '1.5', '.', 'e', '+', '1e999', 'true', 'null', '\ufeff', '\u00a0', 'é', '中', '😀', '\0',
)

const text = fc.oneof(
  { weight: 6, arbitrary: fc.string({ unit: fragment, maxLength: 4 }) },
  { weight: 2, arbitrary: fc.string({ unit: 'binary', maxLength: 6 }) },
  { weight: 1, arbitrary: fc.string({ unit: fragment, minLength: 60, maxLength: 120 }) },
)

const key = fc.oneof(fc.constantFrom('a', 'b', 'c', 'a.b', '1', '__proto__', 'constructor'), text)

const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))

export const primitive = fc.oneof(
  text,
  number.map((value) => value + 0),
  fc.constantFrom(true, false, null),
)

function objectOf(values) {
  return fc.array(fc.tuple(key, values), { maxLength: 4 }).map(Object.fromEntries)
}

/** Objects with the shape of `sample` and fresh primitives, so that several form a table. */
function shapedLike(sample) {
  if (sample === null) return primitive
  const entries = Object.entries(sample).map(([name, child]) =>
    fc.tuple(fc.constant(name), shapedLike(child)),
  )
  return fc.tuple(...entries).map(Object.fromEntries)
}

const leaf = fc.constant(null)
const table = objectOf(fc.oneof(leaf, leaf, objectOf(leaf)))
  .map(shapedLike)
  .chain((row) => fc.oneof(fc.array(row, { maxLength: 4 }), objectOf(row)))

export const jsonValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    primitive,
    table,
    fc.array(tie('value'), { maxLength: 4 }),
    objectOf(tie('value')),
  ),
})).value

export const delimiter = fc.constantFrom(',', '\t', '|')

export const layout = fc.record({ delimiter, indentSize: fc.constantFrom(2, 2, 1, 4) })

/** A function that removes and inserts text at a few places, line starts among them. */
export const damage = fc
  .array(
    fc.record({
      at: fc.nat(),
      atLineStart: fc.boolean(),
      remove: fc.nat(3),
      insert: fc.option(fragment, { nil: '' }),
    }),
    { minLength: 1, maxLength: 3 },
  )
  .map((edits) => (document) => edits.reduce(applyEdit, document))

function applyEdit(document, { at, atLineStart, remove, insert }) {
  const anywhere = at % (document.length + 1)
  const index = atLineStart ? document.lastIndexOf('\n', anywhere) + 1 : anywhere
  return document.slice(0, index) + insert + document.slice(index + remove)
}
