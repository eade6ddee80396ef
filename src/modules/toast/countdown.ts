/** A timer cannot wait longer than this many ms. */
const LONGEST = 2 ** 31 - 1;

/** Returns a function that runs or rests a countdown, which starts at rest. `done` is called when its time is used up. */
export function createCountdown(duration: number, done: () => void): (isRunning: boolean) => void {
  let timeLeft = duration;
  let run: { timer: number; start: number } | undefined;
  return (isRunning) => {
    if (isRunning && timeLeft <= LONGEST)
      run ??= { timer: window.setTimeout(done, timeLeft), start: performance.now() };
    else if (run) {
      clearTimeout(run.timer);
      timeLeft -= performance.now() - run.start;
      run = undefined;
    }
  };
}
