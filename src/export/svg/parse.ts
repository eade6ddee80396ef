import sax from 'sax';
import { checkDepth, checkElements } from '../limits';
import { ExportError } from '../problems';
import { expandEntities } from './entities';
import { SVG_NAMESPACE, XLINK_NAMESPACE, element, type SvgElement } from './tree';

type Namespaces = Record<string, string>;

/** Markup copied from a web page uses these without declaring them. */
const IMPLIED: Namespaces = { '': SVG_NAMESPACE, xlink: XLINK_NAMESPACE };

/** HTML ignores the case of these, so pages get it wrong. */
const MIXED_CASE = new Map(
  ['viewBox', 'preserveAspectRatio', 'clipPath', 'linearGradient', 'radialGradient', 'gradientUnits'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

function split(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  const local = name.slice(colon + 1);
  return [name.slice(0, Math.max(colon, 0)), MIXED_CASE.get(local) ?? local];
}

/** SVG's own elements and attributes lose their prefix. An editor's attributes go, and its elements get no name. */
function resolve(tag: sax.Tag, outer: Namespaces): [SvgElement, Namespaces] {
  let namespaces = outer;
  const entries = Object.entries(tag.attributes);
  for (const [name, value] of entries) {
    if (/^xmlns(:|$)/.test(name)) namespaces = { ...namespaces, [name.slice('xmlns:'.length)]: value.trim() };
  }
  const attributes: Record<string, string> = {};
  for (const [name, value] of entries) {
    const [prefix, local] = split(name);
    if (name === 'xml:space') attributes[name] = value;
    else if (!prefix && local !== 'xmlns') attributes[local] = value;
    else if (local === 'href' && namespaces[prefix] === XLINK_NAMESPACE) attributes.href ??= value;
  }
  const [prefix, local] = split(tag.name);
  const namespace = namespaces[prefix]?.replace('https:', 'http:');
  return [element(namespace === SVG_NAMESPACE || namespace === '' ? local : '', attributes), namespaces];
}

/** @throws ExportError with the line of the first fault. */
export function parseSvg(xml: string): SvgElement {
  const parser = sax.parser(true, { position: true });
  const document = element('', {});
  const open: [SvgElement, Namespaces][] = [[document, IMPLIED]];
  const current = (): [SvgElement, Namespaces] => open[open.length - 1];
  const fail = (reason: string): never => {
    throw new ExportError(`Its XML is broken at line ${parser.line + 1}: ${reason}. Mend it, or export it again.`);
  };
  let count = 0;

  parser.onerror = ({ message }) => fail(message.split('\n')[0].replace(/\.$/, ''));
  parser.onopentag = (tag) => {
    checkDepth(open.length);
    checkElements(++count);
    const [parent, namespaces] = current();
    const opened = resolve(tag as sax.Tag, namespaces);
    if (parent === document) {
      if (document.children.length) fail('A second root element starts');
      if (opened[0].name !== 'svg') throw new ExportError(`Its root element is <${tag.name}>, and not SVG's <svg>.`);
    }
    parent.children.push(opened[0]);
    open.push(opened);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (text) => open.length > 1 && current()[0].children.push(text);
  parser.write(expandEntities(xml)).close();

  if (!document.children.length) throw new ExportError('It has no <svg> element. Export it again.');
  return document.children[0] as SvgElement;
}
