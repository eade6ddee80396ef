import { isOnCourse, speedOf } from './drag.ts';

const at = (clientX, clientY, timeStamp = 0) => ({ clientX, clientY, timeStamp });

test.each([
  ['left is sideways', -9, 3, [true, false, false]],
  ['down is vertical, and a pull', 3, 9, [false, true, true]],
  ['up is vertical, and no pull', 3, -9, [false, true, false]],
  ['a diagonal is on one axis only', 9, 9, [false, true, true]],
  ['a pointer that has not moved is no pull', 0, 0, [false, true, false]],
])('%s', (_, x, y, expected) => {
  const drags = [{}, { axis: 'y' }, { axis: 'y', way: 1 }];
  expect(drags.map((drag) => isOnCourse(drag, at(0, 0), at(x, y)))).toEqual(expected);
});

test('speed is taken along the axis that is asked for', () => {
  const trail = [at(0, 0, 0), at(50, -100, 50)];
  expect([speedOf(trail, 'x'), speedOf(trail, 'y')]).toEqual([1, -2]);
});
