import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { node, root } from '../run.js';

const art = (path) => join(root, 'www/art', path);

const tiles = [
  { name: 'logo', icon: art('sample-icon.svg') },
  {
    name: 'mail',
    icon: art('icons/mail.svg'),
    label: 'mail',
    count: 7,
    backContent: 'Lunch at one? I booked a table.',
  },
  {
    name: 'messaging',
    template: 'iconic',
    icon: art('icons/messaging.svg'),
    label: 'messaging',
    count: 3,
    wideContent1: 'On my way',
    wideContent2: 'The train is ten minutes late',
  },
];

export default async function draw({ save }) {
  const folder = await mkdtemp(join(tmpdir(), 'flatphone-picture-'));
  try {
    await writeFile(join(folder, 'tiles.json'), JSON.stringify({ out: '.', tiles }));
    node(['dist/export/cli.js', 'export', '--config', join(folder, 'tiles.json'), '--preview']);
    await save('export', await readFile(join(folder, 'preview.png')));
  } finally {
    await rm(folder, { recursive: true });
  }
}
