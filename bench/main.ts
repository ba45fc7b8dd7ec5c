// npm run bench [-- SECTION...]. Run it with nothing else running; docs/performance.md explains the figures.
import { availableParallelism, cpus } from 'node:os';
import { command } from './command.ts';
import { engine } from './engine.ts';
import { frames } from './frames.ts';
import { peer } from './peer.ts';
import { responsiveness } from './responsiveness.ts';
import { scale } from './scale.ts';

const SECTIONS: Readonly<Record<string, () => unknown>> = { engine, command, peer, frames, responsiveness, scale };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section ${unknown}. There are: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) await SECTIONS[name]();
