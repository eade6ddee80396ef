import { combineJobs } from './jobs';

test('captions join in order, and jobs without one leave no gap', () => {
  expect(combineJobs([{ text: 'mail' }, {}, { text: '' }, { text: 'photos' }], ', ').text).toBe('mail, photos');
});

test.each([
  [[0, 1, 0.5], 0.5],
  [[0], 0],
  [[0.5, undefined], undefined],
  [[0.5, null], undefined],
  [[], undefined],
])('values %j show as %s', (values, shown) => {
  expect(
    combineJobs(
      values.map((value) => ({ value })),
      ', ',
    ).value,
  ).toBe(shown);
});
