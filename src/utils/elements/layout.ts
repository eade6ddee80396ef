/** Whether anything has a size. Nothing does in jsdom or happy-dom, where people test their apps. */
export const hasLayout = (): boolean => document.documentElement.clientWidth > 0;
