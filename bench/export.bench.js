// The web preset against the favicons package, and how time and memory grow with the number of icons.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inTurns, median } from './sampling.js';

const ICONS = 50;
const [FEW, MANY] = [100, 1000];
const TARGETS = { speedUp: 2.5, timePerIcon: 1.25, memory: 1.25 };

function measure(tool, count) {
  const script = fileURLToPath(new URL('export/measure.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, tool, String(count)], { encoding: 'utf8' }));
}

const kB = ({ sizes }) => Object.values(sizes).reduce((sum, size) => sum + size) / 1000;
const times = (ratio) => `${ratio.toFixed(2)}x`;

/** The median run of each `[tool, count]`. */
const compare = async (rounds, ...cases) =>
  (await inTurns(cases, rounds, measure)).map((runs) => median(runs, ({ ms }) => ms));

const [ours, peer] = await compare(5, ['flatphone', ICONS], ['favicons', ICONS]);
const [few, many] = await compare(3, ['flatphone', FEW], ['flatphone', MANY]);

const files = Object.keys(peer.sizes);
if (files.some((file) => !ours.sizes[file])) throw new Error('The two tools did not make the same files.');
const larger = files.filter((file) => ours.sizes[file] > peer.sizes[file]);
const speedUp = peer.ms / ours.ms;
const timePerIcon = many.ms / MANY / (few.ms / FEW);
const memory = many.peakMB / few.peakMB;

const rows = [
  [
    `${ICONS} icons, web preset`,
    `${ours.ms.toFixed(0)} ms`,
    `favicons: ${peer.ms.toFixed(0)} ms`,
    `${times(speedUp)} as fast`,
    `at least ${TARGETS.speedUp}x`,
    speedUp >= TARGETS.speedUp,
  ],
  [
    `Their ${files.length} PNGs`,
    `${kB(ours).toFixed(0)} kB`,
    `favicons: ${kB(peer).toFixed(0)} kB`,
    `${times(kB(ours) / kB(peer))}, ${larger.length} larger singly`,
    'at most 1x',
    kB(ours) <= kB(peer),
  ],
  [
    `Time per icon at ${MANY}`,
    `${(many.ms / MANY).toFixed(1)} ms`,
    `at ${FEW}: ${(few.ms / FEW).toFixed(1)} ms`,
    times(timePerIcon),
    `at most ${TARGETS.timePerIcon}x`,
    timePerIcon <= TARGETS.timePerIcon,
  ],
  [
    `Peak memory at ${MANY}`,
    `${many.peakMB.toFixed(0)} MB`,
    `at ${FEW}: ${few.peakMB.toFixed(0)} MB`,
    times(memory),
    `at most ${TARGETS.memory}x`,
    memory <= TARGETS.memory,
  ],
];

console.log('| Exporter | flatphone | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |');
for (const row of rows) console.log(`| ${row.slice(0, -1).join(' | ')}${row.at(-1) ? '' : ': MISSED'} |`);
process.exitCode = rows.every((row) => row.at(-1)) ? 0 : 1;
