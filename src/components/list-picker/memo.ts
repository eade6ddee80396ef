/** Remembers the latest result of `compute` for as long as its arguments stay the same. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let known: Args | undefined;
  let result: Result;
  return (...args) => {
    if (!known || args.some((arg, i) => arg !== known![i])) result = compute(...args);
    known = args;
    return result;
  };
}
