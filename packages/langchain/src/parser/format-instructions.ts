import { encode } from '@toonrag/core'
import type { Shape } from './json-schema.ts'

const RULES = `Reply with the data as TOON, inside one \`\`\`toon code fence.
- Write a field as "key: value". Indent what is inside an object or an array by two spaces.
- The number in [brackets] is the count of an array's items, and must be exact.
- Objects with the same fields form a table: the header names the fields, and each row has one cell for each. Otherwise start each item with "- ".
- Put text in double quotes if it holds a comma, colon, quote, bracket or line break (as \\n), starts with "-" or "#", is empty, or would read as a number, true, false or null.`

const ANY_EXAMPLE = {
  title: 'Orders, by date',
  tags: ['new', 'paid'],
  orders: [
    { id: 1, zip: '10115' },
    { id: 2, zip: null },
  ],
}

export function formatInstructions(schema: Shape | undefined): string {
  if (!schema) return `${RULES}\n\nAn example of the format:\n${fenced(ANY_EXAMPLE)}`
  const json = JSON.stringify({ ...schema, $schema: undefined }, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  )
  return (
    `${RULES}\n\nUse this layout, with your own values and counts:\n${fenced(sample(schema))}` +
    `\n\nThe data must fit this JSON Schema:\n${json}`
  )
}

function fenced(value: unknown): string {
  return `\`\`\`toon\n${encode(value)}\n\`\`\``
}

/**
 * A value of the shape, with placeholders. An array's second item has only what is required, so
 * that the encoder shows a list, not a table, wherever a field may be missing.
 */
function sample(shape: Shape, isMinimal = false): unknown {
  const { properties, required = [], additionalProperties, items } = shape
  const choice = (shape.anyOf ?? shape.oneOf)?.find(({ type }) => type !== 'null')
  if (choice) return sample(choice, isMinimal)
  if (properties) {
    const fields = Object.entries(properties).filter(
      ([key]) => !isMinimal || required.includes(key),
    )
    return Object.fromEntries(fields.map(([key, field]) => [key, sample(field, isMinimal)]))
  }
  if (typeof additionalProperties === 'object') {
    return { key: sample(additionalProperties, isMinimal) }
  }
  // A tuple's `items` is an array.
  if (Array.isArray(items)) return items.map((item: Shape) => sample(item, isMinimal))
  if (items) return isMinimal ? [sample(items, true)] : [sample(items), sample(items, true)]
  if (shape.enum) return `<${shape.enum.map(String).join(' or ')}>`
  return `<${[shape.type ?? 'value'].flat().join(' or ')}>`
}
