// Controls and descriptions come from the components' JSDoc, by way of the build.
import type { JsonDocsComponent, JsonDocsProp } from '@stencil/core/internal';
import type { ArgTypes } from '@storybook/web-components-vite';
import docs from '../.build/docs.json';

export const docsOf = (tag: unknown): JsonDocsComponent | undefined =>
  (docs.components as unknown as JsonDocsComponent[]).find((component) => component.tag === tag);

function controlOf({ values }: JsonDocsProp): ArgTypes[string] {
  const kinds = values.filter(({ type }) => type !== 'undefined' && type !== 'null');
  if (kinds.every(({ value }) => value !== undefined))
    return { control: { type: 'select' }, options: kinds.map(({ value }) => value) };
  const has = (type: string) => kinds.some((kind) => kind.type === type);
  if (has('string')) return { control: { type: 'text' } };
  if (has('number')) return { control: { type: 'number' } };
  return { control: { type: has('boolean') ? 'boolean' : 'object' } };
}

/** Rows that the docs page lists but that take no input. */
const listed = (category: string, rows: { name: string; docs: string }[]) =>
  rows.map(({ name, docs }) => [
    `${category} ${name}`,
    { name: name || '(default)', description: docs, control: false, table: { category } },
  ]);

export function argTypesOf(tag: unknown): ArgTypes {
  const component = docsOf(tag);
  if (!component) return {};
  return Object.fromEntries([
    ...component.props.map((prop) => [
      prop.name,
      {
        name: prop.name,
        description: prop.docs,
        ...controlOf(prop),
        table: {
          category: 'properties',
          type: { summary: prop.complexType?.original },
          defaultValue: { summary: prop.default },
        },
      },
    ]),
    ...listed('methods', component.methods),
    ...listed(
      'events',
      component.events.map(({ event, docs }) => ({ name: event, docs })),
    ),
    ...listed('slots', component.slots),
    ...listed('parts', component.parts),
    ...listed('css properties', component.styles),
  ]);
}
