export async function collect(chunks) {
  const texts = []
  for await (const chunk of chunks) texts.push(Buffer.from(chunk))
  return Buffer.concat(texts).toString()
}

export function toNdjson(records) {
  return records.map((record) => `${JSON.stringify(record)}\n`).join('')
}

export function inChunks(text, size) {
  const bytes = Buffer.from(text)
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  )
}
