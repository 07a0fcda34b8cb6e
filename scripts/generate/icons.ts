import { readFileSync } from 'node:fs';
import manifest from '../../package.json';

const PACKAGES = ['material-icons', 'material-symbols'] as const;

/** The packages hold fonts of several megabytes, and list the names only in their type declarations. */
export function materialIcons(): object {
  const names = PACKAGES.flatMap(
    (name) => readFileSync(`node_modules/${name}/index.d.ts`, 'utf8').match(/(?<=^ {2}")\w+(?=")/gm) ?? [],
  );
  return {
    source: `The npm packages ${PACKAGES.map((name) => `${name} ${manifest.devDependencies[name]}`).join(' and ')} (Apache-2.0). Made by npm run generate.`,
    names: [...new Set(names)].sort().join(' '),
  };
}
