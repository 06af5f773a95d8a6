import type { Field } from '../types.ts'
import { isLeaf, isObject, type Tree, type TreeObject } from './tree.ts'

/** The columns that all the values share, or `undefined` when they do not form a table. */
export function tableFields(rows: readonly Tree[]): readonly Field[] | undefined {
  if (!rows.every(isObject)) return undefined
  const fields = fieldsOf(rows[0] as TreeObject)
  if (fields === undefined) return undefined
  for (let index = 1; index < rows.length; index++) {
    if (!fits(rows[index] as TreeObject, fields)) return undefined
  }
  return fields
}

function fieldsOf(row: TreeObject): Field[] | undefined {
  const fields: Field[] = []
  for (const name of Object.keys(row)) {
    const value = row[name] as Tree
    const group = isObject(value) ? fieldsOf(value) : undefined
    if (group === undefined && !isLeaf(value)) return undefined
    fields.push({ name, group })
  }
  return fields.length > 0 ? fields : undefined
}

/** Rows nearly always list their keys in one order, and for-in reads those without a look-up. */
function fits(row: TreeObject, fields: readonly Field[]): boolean {
  let count = 0
  for (const key in row) {
    if (!Object.prototype.hasOwnProperty.call(row, key)) continue
    const field = fields[count++]
    if (field === undefined) return false
    if (field.name !== key) return fitsInAnyOrder(row, fields)
    if (!fitsColumn(row[key] as Tree, field)) return false
  }
  return count === fields.length
}

function fitsInAnyOrder(row: TreeObject, fields: readonly Field[]): boolean {
  if (Object.keys(row).length !== fields.length) return false
  return fields.every(
    (field) =>
      Object.prototype.propertyIsEnumerable.call(row, field.name) &&
      fitsColumn(row[field.name] as Tree, field),
  )
}

function fitsColumn(value: Tree, { group }: Field): boolean {
  return group === undefined ? isLeaf(value) : isObject(value) && fits(value, group)
}
