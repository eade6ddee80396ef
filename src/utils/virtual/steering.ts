// What decides where a virtualiser's view is.

/** An item that was asked for, and where in the view it goes: from 0 (top) to 1 (bottom). */
export interface Aim {
  index: number;
  share: number;
  /** The px from the top of the view, where it is to be exactly as it once was. */
  y?: number;
}

export type Steering =
  /** The scroll position tells where the view is. */
  | { state: 'following'; aim?: undefined }
  /** It has stopped telling, as when the list was out of the page. The next update sets it, to keep the view. */
  | { state: 'adrift'; aim?: undefined }
  /** The next update sets it, to show an item. */
  | { state: 'seeking'; aim: Aim }
  /** That item keeps its place, as pictures load, until the user does something. */
  | { state: 'holding'; aim: Aim };

export type SteeringEvent =
  /** An item was asked for. With no aim, the one that was asked for before is no longer wanted. */
  | { type: 'aimed'; aim: Aim | undefined }
  /** The user scrolled or pressed, or the view or its items changed. */
  | { type: 'disturbed' }
  /** The scroll position has lost its meaning. */
  | { type: 'lost' }
  /** The lines and the scroll position agree again. */
  | { type: 'placed' };

const unplaced = (aim: Aim | undefined): Steering => (aim ? { state: 'seeking', aim } : { state: 'adrift' });

export function steer(steering: Steering, event: SteeringEvent): Steering {
  switch (event.type) {
    case 'aimed':
      return unplaced(event.aim);
    case 'disturbed':
      return steering.state === 'holding' ? { state: 'following' } : steering;
    case 'lost':
      return unplaced(steering.aim);
    case 'placed':
      return steering.aim ? { state: 'holding', aim: steering.aim } : { state: 'following' };
  }
}

/** Whether the scroll position tells where the view is. */
export const isPlaced = ({ state }: Steering): boolean => state === 'following' || state === 'holding';
