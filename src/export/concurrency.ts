/**
 * Like `Promise.all(items.map(work))`, with at most `lanes` in hand at a time. After an error it starts no more, leaves
 * nothing running, and throws the error of the earliest item, so that a run's message does not depend on timing.
 */
export async function mapInLanes<T, R>(
  items: readonly T[],
  lanes: number,
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  const started: Promise<R>[] = [];
  let failed = false;
  async function lane(): Promise<void> {
    while (!failed && started.length < items.length) {
      const result = work(items[started.length], started.length);
      started.push(result);
      await result.catch(() => (failed = true));
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane));
  return Promise.all(started);
}
