// What to do about history while layers come and go, as a pure function. `back.ts` feeds it, and does as it says.
//
// Where a page cannot cancel Back, it slips a spare entry under its own. Back lands on that, and is undone. The spare
// is given back when the last layer closes, or passed over later if the app has moved on by then.

export type State =
  /** There is no spare under the current entry. */
  | 'idle'
  /** A spare is wanted, and is taken in a later task. */
  | 'taking'
  | 'holding'
  /** The spare goes in a moment: code that closes a layer may be about to navigate or send a form. */
  | 'closing'
  /** On the way down to the spare, which then becomes the app's entry. */
  | 'releasing'
  /** On the way up from the spare that Back landed on. */
  | 'returning'
  /** On the way over an entry that is left over. */
  | 'passing'
  /** History has moved, and a router may be about to undo that. */
  | 'moved'
  /** A layer opened on such a move, perhaps to ask about it. A spare would drop the entry that the router returns to. */
  | 'asking'
  /** The same, once it is too late for a router to undo the move unasked. */
  | 'asked';

export type Happening =
  /** The facts have changed. */
  | { type: 'review' }
  /** A layer that belongs to the current page has opened. */
  | { type: 'opened' }
  /** Whoever moved through history has said that the move stands. */
  | { type: 'settled' }
  /** The state has lasted as long as `TIME_LIMITS` allows. */
  | { type: 'timeout' }
  | Landing;

export interface Landing {
  type: 'landed';
  /** An entry of the app, the spare that is held, or one that is left over. */
  on: 'page' | 'spare' | 'leftover';
  by: 'user' | 'script' | 'unknown';
  /** Whether a link to a fragment has just made it, where that can be told. */
  isNew?: boolean;
  /** For a spare or a leftover: whether there is nothing beyond it to pass on to. */
  isLast?: boolean;
}

export interface Facts {
  hasLayers: boolean;
  /** Whether the next Back could not be cancelled. */
  needsSpare: boolean;
  /** Whether the held spare is still just under the current entry. */
  isAboveSpare: boolean;
  /** Whether another document may be loading, which a move through history would stop. */
  mayBeLeaving: boolean;
}

export type Effect =
  /** Keep this `popstate` from the app. */
  | 'hide'
  /** Tell of a move between the app's entries. */
  | 'announce'
  | 'take'
  | 'goDown'
  | 'goUp'
  | 'goOn'
  /** Give the current entry the address and state of the app's own. */
  | 'adopt'
  /** Make the current entry an ordinary one again. */
  | 'unmark'
  | 'closeTop'
  /** Close the layers whose page has been left. */
  | 'closeLeft'
  /** The move was undone, so every layer is on its page. */
  | 'keepLayers';

export interface Step {
  state: State;
  effects: Effect[];
}

/** How long to wait for a move through history, which a navigation can cancel without a word. In ms. */
export const PATIENCE = 500;

/** In ms. */
export const TIME_LIMITS: Partial<Record<State, number>> = {
  taking: 0,
  closing: 30,
  releasing: PATIENCE,
  returning: PATIENCE,
  passing: PATIENCE,
  moved: 100,
  asking: PATIENCE,
};

/** Whether a navigation could be undone by a move of ours that is on its way. */
export const isBusy = (state: State): boolean => ['closing', 'releasing', 'returning', 'passing'].includes(state);

const to = (state: State, ...effects: Effect[]): Step => ({ state, effects });

const withNoSpare = ({ hasLayers, needsSpare }: Facts): State => (hasLayers && needsSpare ? 'taking' : 'idle');

function withSpare(facts: Facts): State {
  if (!facts.isAboveSpare) return withNoSpare(facts);
  return facts.hasLayers || facts.mayBeLeaving ? 'holding' : 'closing';
}

function review(state: State, facts: Facts): Step {
  if (state === 'idle' || state === 'taking') return to(withNoSpare(facts));
  if (state === 'holding' || state === 'closing') return to(withSpare(facts));
  return to(state === 'asked' && !facts.hasLayers ? 'idle' : state);
}

function timeout(state: State, facts: Facts): Step {
  switch (state) {
    case 'taking':
      return withNoSpare(facts) === 'taking' ? to('holding', 'take') : to('idle');
    case 'closing':
      return withSpare(facts) === 'closing' ? to('releasing', 'goDown') : to(withSpare(facts));
    case 'releasing':
    case 'returning':
      return to(withNoSpare(facts), 'unmark');
    case 'asking':
      return to(facts.hasLayers ? 'asked' : 'idle', 'closeLeft');
    case 'moved':
      return to(withNoSpare(facts), 'closeLeft');
    default:
      return to(withNoSpare(facts));
  }
}

function landOnPage(state: State, { by, isNew }: Landing): Step {
  // The move down to the spare is still to come, and has to be stopped.
  if (state === 'releasing' && isNew) return to(state, 'announce');
  if (state === 'returning') return to('holding', 'hide', 'closeTop');
  const isUndone = state === 'asking' && by !== 'user';
  return isUndone ? to('moved', 'announce', 'keepLayers') : to('moved', 'announce');
}

function land(state: State, landing: Landing, facts: Facts): Step {
  const { on, by, isLast } = landing;
  if (on === 'page') return landOnPage(state, landing);
  if (on === 'spare' && state === 'releasing') return to(withNoSpare(facts), 'hide', 'adopt');
  const isBackOnLayer = on === 'spare' && facts.hasLayers && by !== 'script';
  if (isBackOnLayer) return to('returning', 'hide', 'goUp');
  if (isLast) return to('moved', 'unmark', 'announce');
  // A router that undoes a move comes back over the same leftover.
  return to(state === 'asking' ? 'asking' : 'passing', 'hide', 'goOn');
}

export function next(state: State, happening: Happening, facts: Facts): Step {
  switch (happening.type) {
    case 'review':
      return review(state, facts);
    case 'opened':
      return to(state === 'moved' || state === 'passing' ? 'asking' : state);
    case 'settled':
      return ['moved', 'asking', 'asked'].includes(state) ? to(withNoSpare(facts), 'closeLeft') : review(state, facts);
    case 'timeout':
      return timeout(state, facts);
    case 'landed':
      return land(state, happening, facts);
  }
}
