import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../fuzz/budget';
import { labels } from '../support/engine';
import { int, vary } from '../support/packages';
import { scratch } from '../support/scratch';

const PROGRAM = 'bin/backup-buddy';

/** Installs as the installer does, under a scratch folder, and asks systemd about the unit. */
function systemdAccepts(name, installPath, unit) {
  const folder = scratch({ [`.${installPath}/${PROGRAM}`]: '#!/bin/sh\n' });
  chmodSync(join(folder, installPath, PROGRAM), 0o755);
  const units = scratch({ [`${name}.service`]: unit.replaceAll('{{INSTALL_PATH}}', folder + installPath) });
  const { status, error } = spawnSync('systemd-analyze', ['verify', '--man=no', join(units, `${name}.service`)]);
  expect(error).toBeUndefined();
  return status === 0;
}

const commands = fc
  .tuple(
    fc.constantFrom('', '+'),
    fc.constantFrom('', '"', "'"),
    fc.constantFrom(PROGRAM, PROGRAM, 'bin/other', 'bin'),
    fc.constantFrom('', ' --all', ' \\\n  --all'),
  )
  .map(([prefix, quote, program, rest]) => `${prefix}${quote}{{INSTALL_PATH}}/${program}${quote}${rest}`);

test('there is a finding exactly where systemd-analyze refuses the installed unit', () => {
  const verdicts = new Set();
  const names = fc.constantFrom('pad', 'pad', 'pad', 'org.example.pad_1-a', 'pad@', 'pad two', 'päd', 'pad+');
  const property = fc.property(
    names,
    fc.constantFrom('/opt/pad', '/opt/Pad Two', '/opt/pad%i'),
    commands,
    (name, path, command) => {
      const unit = `[Service]\nExecStart=${command}\n`;
      const fields = { '/service_name': name, '/install_path': path, '/desktop': undefined };
      const found = labels(vary(int, fields, { [`services/${name}.service`]: unit }));
      expect(found.length === 0, found.join()).toBe(systemdAccepts(name, path, unit));
      verdicts.add(found.length === 0);
    },
  );
  holds(120, property);
  expect(verdicts.size).toBe(2);
});
