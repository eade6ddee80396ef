import fc from 'fast-check';
import { EvenRows } from './even-rows.ts';
import { MeasuredRows } from './measured-rows.ts';
import { Virtualiser } from './virtualiser.ts';

const VIEW = 600;
const SPARE = 400;

const indices = ({ start, end }) => Array.from({ length: end - start }, (_, i) => start + i);

/** Stands in for the page: a box that scrolls, and the items that are drawn in it, `columns` to a line. */
class Page {
  hasBox = true;
  height = VIEW;
  columns = 1;
  drawn = { start: 0, end: 0 };
  headingsStick = false;
  /** How often the scroll position has been set from script, which would stop a fling. */
  interruptions = 0;
  #top = 0;
  #room = [0, 0];

  constructor(count, heightOf, layoutOf) {
    Object.assign(this, { count, heightOf });
    this.layout = layoutOf(this);
    this.virtualiser = new Virtualiser(this.layout, this);
    this.update();
  }

  update() {
    this.virtualiser.update(this, SPARE);
  }

  scrollBy(px) {
    this.#top = Math.max(0, Math.min(this.scrollTop + px, this.mostScroll));
    this.update();
  }

  reveal(index, share) {
    this.virtualiser.reveal(index, share);
    this.update();
  }

  /** How far below the top of the view an item is, if it is drawn. */
  topOf(index) {
    if (!indices(this.drawn).includes(index)) return undefined;
    return this.#room[0] + this.#heightBefore(index - (index % this.columns)) - this.scrollTop;
  }

  get inView() {
    return indices(this.drawn).filter((i) => this.topOf(i) < this.height && this.topOf(i) + this.heightOf(i) > 0);
  }

  #heightBefore(end) {
    const firsts = indices({ ...this.drawn, end }).filter((index) => index % this.columns === 0);
    return firsts.reduce((sum, index) => sum + this.heightOf(index), 0);
  }

  get mostScroll() {
    return Math.max(0, this.#room[0] + this.#heightBefore(this.drawn.end) + this.#room[1] - this.height);
  }

  get scrollTop() {
    return Math.min(this.#top, this.mostScroll);
  }

  scrollTo(top) {
    this.#top = top;
    this.interruptions++;
  }

  setRoom(...room) {
    this.#room = room;
  }

  shows = ({ start, end }) => start === this.drawn.start && end === this.drawn.end;
  draw = ({ start, end }) => (this.drawn = { start, end });
  measure = () => new Map(indices(this.drawn).map((index) => [index, this.heightOf(index)]));
  headingAbove() {}
  holdExtent() {}
  releaseExtent() {}
}

const uneven = (count) =>
  new Page(
    count,
    (index) => 50 + ((index * 37) % 100),
    (page) => new MeasuredRows(page),
  );

const even = (count) =>
  new Page(
    count,
    () => 50,
    () => new EvenRows(() => 50),
  );

const inColumns = (count, columns) =>
  new Page(
    count,
    () => 100,
    (page) => {
      page.columns = columns;
      return {
        get estimate() {
          return 100 / page.columns;
        },
        lineAt(index) {
          const start = index - (index % page.columns);
          return { start, end: Math.min(page.count, start + page.columns), height: 100 };
        },
        measure() {},
      };
    },
  );

describe.each([
  ['measured rows', uneven],
  ['even rows', even],
  ['three items to a line', (count) => inColumns(count, 3)],
])('%s', (_, open) => {
  test('an item lands where it is asked to, with few others drawn', () => {
    const page = open(250_000);
    for (const [index, share] of [
      [123_457, 0],
      [77, 0.5],
      [200_001, 1],
    ]) {
      page.reveal(index, share);
      expect(page.topOf(index)).toBeCloseTo(share * (VIEW - page.heightOf(index)), -0.31);
      expect(indices(page.drawn).length).toBeLessThan(50);
    }
  });

  test('with no place asked for, the view moves as little as it can', () => {
    const page = open(1000);
    page.reveal(500);
    const atBottom = VIEW - page.heightOf(500);
    expect(page.topOf(500)).toBe(atBottom);
    page.reveal(497);
    expect(page.topOf(500)).toBe(atBottom);
    page.reveal(100);
    expect(page.topOf(100)).toBe(0);
  });

  test('items move by just what is scrolled, and the view is never blank', () => {
    const steps = fc.array(fc.integer({ min: -SPARE, max: SPARE }), { maxLength: 30 });
    const property = fc.property(steps, (all) => {
      const page = open(5000);
      page.reveal(2500, 0);
      page.interruptions = 0;
      for (const step of all) {
        const index = step < 0 ? page.inView[0] : page.inView.at(-1);
        const top = page.topOf(index);
        page.scrollBy(step);
        const last = page.drawn.end - 1;
        expect(page.topOf(index)).toBe(top - step);
        expect([page.topOf(page.drawn.start) <= 0, page.topOf(last) + page.heightOf(last) >= VIEW]).toEqual([
          true,
          true,
        ]);
      }
      expect(page.interruptions).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('the scrollbar reaches the middle and both ends of a list that is taller than a browser allows', () => {
    const page = open(250_000);
    expect(page.mostScroll).toBeLessThan(8e6);
    page.scrollBy(page.mostScroll / 2);
    expect(page.inView[0] / 250_000).toBeCloseTo(0.5, 2);
    page.scrollBy(Infinity);
    expect(page.topOf(249_999) + page.heightOf(249_999)).toBe(VIEW);
    page.scrollBy(-Infinity);
    expect(page.topOf(0)).toBe(0);
  });

  test('an item that is asked for with no box waits for one, unless a later request is already met', () => {
    const page = open(1000);
    for (const [requests, top] of [
      [[[600, 0]], 600],
      [[[0, 0], [601]], 600],
    ]) {
      page.hasBox = false;
      for (const request of requests) page.reveal(...request);
      page.hasBox = true;
      page.update();
      expect(page.topOf(top)).toBe(0);
    }
  });
});

test('even rows are where the scroll position says, after any jump', () => {
  const page = even(10_000);
  for (const px of [123_456, -7000, 30, 250_000, -300_001]) {
    page.scrollBy(px);
    expect(page.inView[0] * 50 - page.topOf(page.inView[0])).toBe(page.scrollTop);
  }
});

test('a revealed row keeps its place as rows grow, until it is released', () => {
  const page = uneven(1000);
  page.reveal(300, 1);
  page.heightOf = () => 200;
  page.update();
  expect(page.topOf(300)).toBe(400);
  page.virtualiser.release();
  page.heightOf = () => 100;
  page.update();
  expect(page.topOf(298)).toBe(0);
});

test('the view holds still as items arrive above it, but at the very top it shows them', () => {
  const page = even(1000);
  const prepend = (added) => {
    page.count += added;
    page.virtualiser.carry((old) => old.map((index) => index + added));
    page.update();
  };
  prepend(5);
  expect(page.topOf(0)).toBe(0);
  page.scrollBy(5020);
  prepend(3);
  expect([page.topOf(103), page.interruptions]).toEqual([-20, 0]);
  prepend(5000);
  expect([page.topOf(5103), page.scrollTop]).toEqual([-20, 5103 * 50 + 20]);
});

test('the top item stays in the top line when the number of columns changes', () => {
  const page = inColumns(10_000, 3);
  page.reveal(3001, 0);
  page.virtualiser.release();
  page.columns = 7;
  page.update();
  expect([page.topOf(3000), page.drawn.start % 7]).toEqual([0, 0]);
});

test('a drawing that comes later is placed when it does, and nothing moves before', () => {
  const page = even(10_000);
  const { draw } = page;
  page.draw = () => {};
  page.reveal(5000, 0);
  expect(page.topOf(0)).toBe(0);
  draw(page.virtualiser.foresee(SPARE));
  page.update();
  expect(page.topOf(5000)).toBe(0);
});

test('a heading takes room above the first row, and covers the view only if it sticks', () => {
  const rows = { measure: () => new Map([[0, 30]]), headingAbove: () => 0, headingsStick: true };
  const layout = new MeasuredRows(rows);
  layout.measure();
  expect([layout.leadAt(9), layout.insetAt(9)]).toEqual([30, 30]);
  rows.headingsStick = false;
  expect([layout.leadAt(9), layout.insetAt(9)]).toEqual([30, 0]);
});
