import { pack } from 'toonrag'
import { expect, it } from 'vitest'
import { Policy } from '../../packages/cli/src/service/policy.ts'
import { visibleHit, visibleReport } from '../../packages/cli/src/service/visible.ts'

it.each([
  [{}, {}, { budget: undefined, mask: undefined }],
  [{ budget: 100 }, { budget: 900 }, { budget: 100 }],
  [{ maxBudget: 500 }, {}, { budget: 500 }],
  [{ budget: 100, maxBudget: 500 }, {}, { budget: 100 }],
  [{ budget: 100, maxBudget: 500 }, { budget: 900 }, { budget: 500 }],
  [{ mask: true }, { mask: ['ssn'] }, { mask: true }],
  [{ maskOnly: ['card'] }, { mask: false }, { mask: ['card'] }],
  [{ maskOnly: ['card'] }, { mask: ['ssn'] }, { mask: ['card', 'ssn'] }],
  [
    { omit: ['a'], redact: ['b'] },
    { omit: ['c'], redact: [] },
    { omit: ['a', 'c'], redact: ['b'] },
  ],
  [{ fields: ['a', 'b'] }, { fields: ['a.c', 'b[0]'] }, { fields: ['a.c', 'b[0]'] }],
  [{ model: 'gpt-4' }, { model: 'gpt-4' }, { model: 'gpt-4' }],
])('flags %j and a request for %j give %j', (flags, asked, options) => {
  expect(new Policy(flags).options(asked)).toMatchObject(options)
})

it.each([
  [{ fields: ['a.b'] }, { fields: ['a'] }],
  [{ fields: ['a'] }, { fields: ['ab'] }],
  [{ fields: ['a'] }, { fields: ['a[b'] }],
  [{ fields: ['a'] }, { fields: ['*'] }],
  [{ fields: [] }, { fields: ['a'] }],
  [{ fields: ['authors.0'] }, { omit: ['authors.0'] }],
  [{ show: ['score'] }, { show: ['id'] }],
  [{ encoding: 'cl100k_base' }, { model: 'gpt-4o' }],
])('flags %j refuse a request for %j', (flags, asked) => {
  expect(() => new Policy(flags).options(asked)).toThrow('On this server')
})

it('holds a limit to the largest', () => {
  expect([new Policy({}).limit(), new Policy({}).limit(99)]).toEqual([10, 50])
  expect(new Policy({ limit: 3 }).limit(99)).toBe(3)
  expect(new Policy({ maxLimit: 4 }).limit()).toBe(4)
})

it("narrows a hit to the operator's fields, read as `pack` reads them", () => {
  const metadata = JSON.parse(
    '{"authors":[{"name":"A","mail":"m"}],"a.b":null,"a.c":2,"title":"T","__proto__":{"x":1}}',
  )
  const fields = ['authors.name', 'a.b', 'metadata.title']
  expect(visibleHit({ id: 1, score: 2, metadata }, {}, { fields, show: ['score'] })).toEqual({
    score: 2,
    metadata: { authors: [{ name: 'A' }], 'a.b': null },
  })
})

it.each([{ fields: ['title', 'page'] }, { omit: ['acl.*'] }])(
  'does not name in the report what the flags %j hide',
  (flags) => {
    const policy = new Policy(flags)
    const hit = { text: 'a', metadata: { title: 'T', page: 1, 'acl.alice': true } }
    const { report } = pack([hit], policy.options({ fields: ['title'] }))
    expect(JSON.stringify(report)).toContain('alice')
    const visible = visibleReport(report, policy.fixed)
    expect(JSON.stringify(visible)).not.toContain('alice')
    expect(visible.fieldsLeftOut).toEqual([{ path: 'page', reason: 'not-in-fields' }])
  },
)
