// Cutting and wrapping, by the rules of CSS's text-overflow, pre-line, overflow-wrap and line-clamp.
import { LineBreaker } from 'linebreak';
import { graphemesOf } from './coverage';

const ELLIPSIS = '…';

export type Fits = (text: string) => boolean;

const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n\r]/gu, '');

/** Text as a line that does not wrap shows it. */
export const collapse = (text: string): string =>
  withoutControls(text)
    .replace(/[ \t\n\r\u2028\u2029]+/g, ' ')
    .replace(/^ | $/g, '');

/** The longest start of `text` that fits with `ending` after it, and at least one character. */
function longestStart(text: string, ending: string, fits: Fits): string {
  const graphemes = graphemesOf(text);
  const start = (count: number): string => graphemes.slice(0, count).join('');
  let [low, high] = [1, graphemes.length];
  while (low < high) {
    // Doubling first keeps a very long text from being shaped whole.
    const count = Math.min(low * 2, Math.ceil((low + high) / 2));
    if (fits(start(count) + ending)) low = count;
    else high = count - 1;
  }
  return start(low);
}

const withEllipsis = (text: string, fits: Fits): string => longestStart(text, ELLIPSIS, fits) + ELLIPSIS;

export const truncate = (text: string, fits: Fits): string => (fits(text) ? text : withEllipsis(text, fits));

const hanging = (line: string): string => line.replace(/ $/, '').replace(/\u00AD$/, '-');

function* wrapParagraph(paragraph: string, fits: Fits): Generator<string> {
  let line = '';
  for (const { substring: word } of new LineBreaker(paragraph)) {
    if (line && !fits(hanging(line + word))) {
      yield hanging(line);
      line = '';
    }
    line += word;
    while (!fits(hanging(line))) {
      const part = longestStart(line, '', fits);
      if (part === line) break;
      yield part;
      line = line.slice(part.length);
    }
  }
  yield hanging(line);
}

export interface Line {
  text: string;
  /** The paragraph that it is part of, which decides its direction. */
  paragraph: string;
}

/** At most `limit` lines. If there is more text, the last ends in an ellipsis. */
export function wrap(text: string, limit: number, fits: Fits): Line[] {
  const paragraphs = text.split(/\r\n?|\n/).map(collapse);
  if (paragraphs.at(-1) === '') paragraphs.pop();
  const lines: Line[] = [];
  for (const paragraph of paragraphs) {
    for (const line of wrapParagraph(paragraph, fits)) {
      if (lines.length === limit) {
        lines[limit - 1].text = withEllipsis(lines[limit - 1].text, fits);
        return lines;
      }
      lines.push({ text: line, paragraph });
    }
  }
  return lines;
}
