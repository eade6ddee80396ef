/** Whether following a URL would run code. Browsers skip spaces and control characters before a scheme, and some within it. */
export const isScriptUrl = (url: string): boolean =>
  /^(javascript|vbscript|data):/i.test(url.replace(/[^!-\uffff]/g, ''));
