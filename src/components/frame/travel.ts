import { suspendSpare } from '../../utils/history/back';
import type { Router } from '../../utils/history/router';

/** How long a router may take over a step, which a data router spends on its loaders. In ms. */
const PATIENCE = 3000;

/** Runs `action` while the app's entries are the only ones, and keeps it so until that is done. */
export async function withoutSpare<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  const suspension = new AbortController();
  try {
    await suspendSpare(suspension.signal);
    return await action();
  } finally {
    suspension.abort();
  }
}

/** Does something to a router, and resolves to whether its entry then changed. */
export async function changeEntry(router: Router, action: () => void): Promise<boolean> {
  const { key, index, address } = router.current();
  const waiting = new AbortController();
  const hasChanged = await new Promise<boolean>((resolve) => {
    const timer = setTimeout(() => resolve(false), PATIENCE);
    router.watch(waiting.signal, () => {
      const now = router.current();
      if (now.key === key && now.index === index && now.address === address) return;
      clearTimeout(timer);
      resolve(true);
    });
    action();
  });
  waiting.abort();
  return hasChanged;
}

/** Goes to an entry. It goes on if a move falls short, as over a spare that was left, but not if the user went further. */
export const travel = (router: Router, index: number): Promise<void> =>
  withoutSpare(async () => {
    const stepsLeft = (): number => index - router.current().index;
    const way = Math.sign(stepsLeft());
    let isMoving = way !== 0;
    while (isMoving) isMoving = (await changeEntry(router, () => router.go(stepsLeft()))) && stepsLeft() * way > 0;
  });
