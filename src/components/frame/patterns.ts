// Which route a path has.

export interface Match {
  pattern: string;
  params: Record<string, string>;
}

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** A malformed escape is taken as it stands. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function paramsOf(pattern: string, path: string[]): Match['params'] | undefined {
  const parts = segmentsOf(pattern);
  const takesRest = parts.at(-1) === '*';
  const fixed = takesRest ? parts.slice(0, -1) : parts;
  if (takesRest ? path.length < fixed.length : path.length !== fixed.length) return undefined;
  const params: Match['params'] = takesRest ? { '*': path.slice(fixed.length).join('/') } : {};
  for (const [i, part] of fixed.entries()) {
    if (part.startsWith(':')) params[part.slice(1)] = path[i];
    else if (decode(part) !== path[i]) return undefined;
  }
  return params;
}

/** Sorts as text: at each segment a word comes before a `:name`, and that before `*`. */
const rankOf = (pattern: string): string =>
  segmentsOf(pattern)
    .map((part) => (part === '*' ? 2 : Number(part.startsWith(':'))))
    .join('');

/** The most exact of the patterns that fit a path, whatever their order. A slash at the end makes no difference. */
export function match(patterns: string[], path: string): Match | undefined {
  const segments = segmentsOf(path).map(decode);
  return patterns
    .flatMap((pattern) => {
      const params = paramsOf(pattern, segments);
      return params ? [{ pattern, params }] : [];
    })
    .sort((a, b) => rankOf(a.pattern).localeCompare(rankOf(b.pattern)))[0];
}
