import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The full path of a command, or undefined. */
export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((file) => existsSync(file));

/** Installs Debian packages if that needs no password, and tells whether it did. */
export function aptInstall(packages) {
  if (!onPath('apt-get')) return false;
  const [command, ...prefix] = [
    ...(process.getuid() === 0 ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
  ];
  const apt = (...args) =>
    spawnSync(command, [...prefix, ...args], { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
  console.error(`Installing ${packages.join(', ')} with apt-get...`);
  apt('update');
  return apt('install', '-y', ...packages);
}
