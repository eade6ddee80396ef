import fc from 'fast-check';
import { TIME_LIMITS, isBusy, next } from './machine.ts';

const REVIEW = { type: 'review' };
const OPENED = { type: 'opened' };
const TIMEOUT = { type: 'timeout' };
const landed = (on, by = 'unknown', isLast = false) => ({ type: 'landed', on, by, isLast });

const OPEN = { hasLayers: true, needsSpare: true, isAboveSpare: true, mayBeLeaving: false };
const CLOSED = { ...OPEN, hasLayers: false };

/** Plays `[happening, facts]` pairs, and gives the last state and every effect. */
function play(state, ...steps) {
  const effects = [];
  for (const [happening, facts] of steps) {
    const step = next(state, happening, facts);
    state = step.state;
    effects.push(...step.effects);
  }
  return [state, ...effects];
}

test('a spare is taken only for a layer that lasts, where Back cannot be cancelled', () => {
  expect(play('idle', [REVIEW, OPEN], [TIMEOUT, OPEN])).toEqual(['holding', 'take']);
  expect(play('idle', [REVIEW, OPEN], [REVIEW, CLOSED])).toEqual(['idle']);
  expect(play('idle', [REVIEW, { ...OPEN, needsSpare: false }])).toEqual(['idle']);
});

test('the last layer to close gives the spare back, unless another opens first', () => {
  expect(play('holding', [REVIEW, CLOSED], [TIMEOUT, CLOSED], [landed('spare'), CLOSED])).toEqual([
    'idle',
    'goDown',
    'hide',
    'adopt',
  ]);
  expect(play('holding', [REVIEW, CLOSED], [REVIEW, OPEN])).toEqual(['holding']);
  expect(play('releasing', [REVIEW, OPEN], [landed('spare'), OPEN])).toEqual(['taking', 'hide', 'adopt']);
});

test('a navigation as the layer closes is not undone', () => {
  expect(play('holding', [REVIEW, CLOSED], [TIMEOUT, { ...CLOSED, isAboveSpare: false }])).toEqual(['idle']);
  expect(play('holding', [REVIEW, CLOSED], [TIMEOUT, { ...CLOSED, mayBeLeaving: true }])).toEqual(['holding']);
});

test('a link to a fragment on the way down to the spare leaves that move to be stopped', () => {
  expect(play('releasing', [{ ...landed('page'), isNew: true }, CLOSED])).toEqual(['releasing', 'announce']);
});

test.each(['user', 'unknown'])('a Back by %s closes the top layer once it has been undone', (by) => {
  expect(play('holding', [landed('spare', by), OPEN])).toEqual(['returning', 'hide', 'goUp']);
  expect(play('returning', [landed('page', 'script'), OPEN])).toEqual(['holding', 'hide', 'closeTop']);
});

test("the app's own Back, and a Back with no layer to close, pass on", () => {
  const passing = ['passing', 'hide', 'goOn'];
  expect(play('holding', [landed('spare', 'script'), OPEN])).toEqual(passing);
  expect(play('closing', [landed('spare', 'user'), CLOSED])).toEqual(passing);
  expect(play('idle', [landed('leftover', 'user'), CLOSED])).toEqual(passing);
  expect(play('idle', [landed('leftover', 'user', true), CLOSED])).toEqual(['moved', 'unmark', 'announce']);
});

test('a move closes layers only once no router has undone it', () => {
  expect(play('holding', [landed('page'), OPEN], [TIMEOUT, OPEN])).toEqual(['taking', 'announce', 'closeLeft']);
  expect(play('idle', [landed('page'), CLOSED], [OPENED, OPEN], [REVIEW, OPEN], [landed('page'), OPEN])).toEqual([
    'moved',
    'announce',
    'announce',
    'keepLayers',
  ]);
  expect(play('asking', [landed('page', 'user'), OPEN])).toEqual(['moved', 'announce']);
});

test('a question outlasts a move that is undone over a leftover, whenever it opens', () => {
  const [opens, passes, returns] = [OPENED, landed('leftover'), landed('page')].map((happening) => [happening, OPEN]);
  const kept = ['moved', 'hide', 'goOn', 'announce', 'keepLayers'];
  expect(play('moved', opens, passes, returns)).toEqual(kept);
  expect(play('moved', passes, opens, returns)).toEqual(kept);
});

test('a question about a move takes no spare for as long as it is open', () => {
  expect(play('moved', [OPENED, OPEN], [TIMEOUT, OPEN], [REVIEW, OPEN])).toEqual(['asked', 'closeLeft']);
  expect(play('asked', [REVIEW, CLOSED])).toEqual(['idle']);
});

test('whatever has happened, time alone brings it to rest, and with no layer it holds nothing', () => {
  const flag = fc.boolean();
  const facts = fc.record({ hasLayers: flag, needsSpare: flag, isAboveSpare: flag, mayBeLeaving: flag });
  const landing = fc
    .tuple(fc.constantFrom('page', 'spare', 'leftover'), fc.constantFrom('user', 'script', 'unknown'), flag)
    .map((parts) => landed(...parts));
  const happening = fc.oneof(fc.constantFrom(REVIEW, OPENED, TIMEOUT), landing);
  fc.assert(
    fc.property(fc.array(fc.tuple(happening, facts)), (steps) => {
      let [state] = play('idle', ...steps, [REVIEW, CLOSED]);
      for (let waits = 0; waits < 3 && state in TIME_LIMITS; waits++) [state] = play(state, [TIMEOUT, CLOSED]);
      expect([state, isBusy(state)]).toEqual(['idle', false]);
    }),
    { seed: 19, numRuns: 2000 },
  );
});
