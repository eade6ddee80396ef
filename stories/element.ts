import { html, nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';

type Args = Record<string, unknown>;

const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Plain values become attributes, so that "Show code" gives markup to paste. The rest become properties. */
function assign(target: Element, name: string, value: unknown): void {
  if (typeof value === 'boolean') target.toggleAttribute(kebab(name), value);
  else if (typeof value === 'string' || typeof value === 'number') target.setAttribute(kebab(name), String(value));
  else if (value == null && target.hasAttribute(kebab(name))) target.removeAttribute(kebab(name));
  else Object.assign(target, { [name]: value });
}

const spread = directive(
  class extends Directive {
    private last: Args = {};

    render(args: Args): unknown {
      return args;
    }

    override update({ element }: ElementPart, [args]: [Args]): unknown {
      for (const name of Object.keys({ ...this.last, ...args })) {
        if (args[name] !== this.last[name]) assign(element, name, args[name]);
      }
      this.last = { ...args };
      return nothing;
    }
  },
);

/** Renders a tag with a story's args. The element lives on as the args change, as it would in an app. */
export function element(tag: string, args: object, children: unknown = nothing) {
  const name = unsafeStatic(tag);
  return html`${staticHtml`<${name} ${spread(args as Args)}>${children}</${name}>`}`;
}
