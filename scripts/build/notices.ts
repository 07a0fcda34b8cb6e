import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';

// The icon names are generated from these, so the bundler does not see them.
const DATA_PACKAGES = ['node_modules/material-icons', 'node_modules/material-symbols'];

const PREFACE = `Waybill bundles the software and data below.

The menu categories are those registered in the freedesktop.org Desktop Menu Specification.
The names of the standard folders in a home are those of freedesktop.org's xdg-user-dirs and its translators.
The icon names are those of Google's Material Icons and Material Symbols.`;

const Package = z.object({ name: z.string(), version: z.string(), license: z.string() });

function notice(folder: string): string {
  const { name, version, license } = Package.parse(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  const files = readdirSync(folder);
  const legal = files.filter((file) => /^(?:licen[cs]e|notice|authors)/i.test(file));
  // The SPDX data packages state their terms and their credit in their README.
  const texts = (legal.length > 0 ? legal : files.filter((file) => /^readme/i.test(file))).map((file) =>
    readFileSync(join(folder, file), 'utf8').trim(),
  );
  if (texts.length === 0) throw new Error(`${name} states no licence terms.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of every package that one of the bundles' inputs comes from. */
export function thirdPartyNotices(inputs: readonly string[]): string {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = new Set([...new Set([...folders, ...DATA_PACKAGES])].map(notice).sort());
  return `${[PREFACE, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
