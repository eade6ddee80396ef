/** Remembers the latest result of `compute` for as long as its arguments stay the same. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  let latest: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!latest?.args.every((arg, i) => arg === args[i])) latest = { args, result: compute(...args) };
    return latest.result;
  };
}
