// The one lookup of what controls say by themselves.
import { languageOf } from './language';

/** The words of one language, by control and then by name. */
export type Pack = Record<string, object | undefined>;

/** @param label A property that sets this one word. While it still has the English default, the language decides. */
export type Wording<Words> = <Name extends keyof Words>(
  host: Element & { strings?: Partial<Words> },
  name: Name,
  label?: Words[Name],
) => Words[Name];

const packs = new Map<string, Pack>();

export function addPack(language: string, pack: Pack): void {
  packs.set(language.toLowerCase(), pack);
}

/** The packs that serve a language, the closest first: `de-AT`, then `de`. */
function packsFor(language: string = ''): Pack[] {
  const subtags = language.toLowerCase().split('-');
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  return tags.map((tag) => packs.get(tag)).filter((pack) => pack !== undefined);
}

/** Gives a control its words: the page's own if it set any, or else those of the nearest `lang`, or else the English. */
export function vocabulary<Words>(control: string, english: Words): Wording<Words> {
  return (host, name, label) => {
    const own = label === english[name] ? undefined : (label ?? host.strings?.[name]);
    // Finding the language walks the tree, and a list asks once for each row.
    const nearest = own === undefined && packs.size ? packsFor(languageOf(host)) : [];
    const translated = nearest.map((pack) => (pack[control] as Partial<Words> | undefined)?.[name]).find(Boolean);
    return own ?? translated ?? english[name];
  };
}
