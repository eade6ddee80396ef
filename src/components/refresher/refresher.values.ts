/** In px. A release refreshes once the content has been pulled this far, and it waits there. */
export const REACH = 60;

export const reach = `${REACH}px`;

/** Where its container has no height to fill, the percentage counts as `auto`, and it is as tall as its content. */
export const box = 'box-sizing:border-box;height:100%;min-width:0;min-height:0';
