import { Addresses } from './addresses.ts';
import { match } from './patterns.ts';

const at = (home, base = '', isInHash = false) => new Addresses(base, isInHash, () => home);

test('in the fragment, the base is there too', () => {
  const addresses = at('https://a.test/index.html#/app', '/app', true);
  expect(addresses.hrefOf('/mail/7')).toBe('https://a.test/index.html#/app/mail/7');
  expect(['#/app/mail/7', '/mail/7', '#/other'].map((href) => addresses.resolve(href, '/'))).toEqual([
    '/mail/7',
    '/mail/7',
    undefined,
  ]);
});

test.each([
  ['/app', 'https://a.test/app', '/'],
  ['app/', 'https://a.test/app/mail?x=1#top', '/mail?x=1#top'],
  ['/app', 'https://a.test/app?x=1', '/?x=1'],
  ['/app', 'https://a.test/apple', undefined],
  ['', 'https://a.test/mail/7', '/mail/7'],
])('under the base "%s", %s is %s', (base, href, address) => {
  expect(at('https://a.test/app/', base).addressOf(new URL(href))).toBe(address);
});

test('in the fragment, the document and its query stay as they are', () => {
  const addresses = at('file:///apps/index.html?debug#/mail', '', true);
  expect(addresses.hrefOf('/mail/7?x=1')).toBe('file:///apps/index.html?debug#/mail/7?x=1');
  const hrefs = ['index.html?debug', 'index.html?debug#/a#b', 'index.html?debug#a', 'other.html#/a'];
  expect(hrefs.map((href) => addresses.addressOf(new URL(`file:///apps/${href}`)))).toEqual([
    '/',
    '/a#b',
    '/a',
    undefined,
  ]);
  expect(['#/b', '/b', '#spot'].map((href) => addresses.resolve(href, '/mail'))).toEqual(['/b', '/b', '/mail#spot']);
});

test.each([
  ['/people', '/people'],
  ['/app/people', '/people'],
  ['8', '/mail/8'],
  ['?x=1', '/mail/7?x=1'],
  ['https://a.test/app/people', '/people'],
  ['https://a.test/other', undefined],
  ['https://b.test/app/people', undefined],
  ['//b.test/app', undefined],
  ['/\\b.test/app', undefined],
  [' javascript:alert(1)', undefined],
  ['java\nscript:alert(1)', undefined],
])('from /mail/7, navigate(%j) means %s', (href, address) => {
  expect(at('https://a.test/app/mail/7', '/app').resolve(href, '/mail/7')).toBe(address);
});

test('an address that starts with two slashes stays on this site', () => {
  expect(new URL(at('https://a.test/').hrefOf('//b.test/x')).host).toBe('a.test');
});

test.each([
  ['/', '/', {}],
  ['/mail/new/', '/mail/new', {}],
  ['/mail/a%2Fb%20c', '/mail/:id', { id: 'a/b c' }],
  ['/mail/100%', '/mail/:id', { id: '100%' }],
  ['/files', '/files', {}],
  ['/files/a/b', '/files/*', { '*': 'a/b' }],
  ['/m%C3%BAsica', '/música', {}],
  ['/mail/7/more', '*', { '*': 'mail/7/more' }],
])('%s has the route %s, in any order of routes', (path, pattern, params) => {
  const patterns = ['*', '/files/*', '/mail/:id', '/mail/new', '/files', '/música', '/'];
  for (const order of [patterns, patterns.toReversed()]) expect(match(order, path)).toEqual({ pattern, params });
});
