import { isSamePage } from './place.ts';

const place = (address, state = null) => {
  const [document, fragment = ''] = address.split('#');
  return { document, fragment, isRoute: fragment.startsWith('/'), state: JSON.stringify(state) };
};

test.each([
  ['the same entry', place('/a', 1), place('/a', 1), true],
  ['a spot on the page', place('/a', 1), place('/a#terms'), true],
  ['another spot', place('/a#top'), place('/a#terms'), true],
  ['another path', place('/a'), place('/b'), false],
  ['another state', place('/a', 1), place('/a', 2), false],
  ["a hash router's page", place('/a'), place('/a#/mail'), false],
])('%s', (_, from, to, isSame) => {
  expect([isSamePage(from, to), isSamePage(to, from)]).toEqual([isSame, isSame]);
});
