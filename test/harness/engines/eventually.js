import { setTimeout } from 'node:timers/promises';

const PATIENCE = 15_000;

/** Tries `attempt` until it does not throw, and gives its result, or its last error when patience runs out. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}
