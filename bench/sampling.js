// How the benchmarks take and sum up their samples.

export const median = (samples, valueOf = Number) =>
  samples.toSorted((a, b) => valueOf(a) - valueOf(b))[Math.floor(samples.length / 2)];

/** The samples of each case. Cases take turns, so that a busy moment falls on all alike. */
export async function inTurns(cases, runs, measure) {
  const samples = cases.map(() => []);
  for (let run = 0; run < runs; run++) for (const [i, args] of cases.entries()) samples[i].push(await measure(...args));
  return samples;
}

/** The share of the time between two of Puppeteer's `page.metrics()` for which the main thread was busy. */
export const busyShare = (before, after) =>
  (after.TaskDuration - before.TaskDuration) / (after.Timestamp - before.Timestamp);
