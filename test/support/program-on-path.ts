import { chmodSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { scratch } from './scratch';

/** The environment of another editor, in which `waybill` is the built program. */
export function environmentWithWaybill(home) {
  const bin = scratch({ waybill: `#!/bin/sh\nexec "${process.execPath}" "${resolve('dist/waybill.js')}" "$@"\n` });
  chmodSync(join(bin, 'waybill'), 0o755);
  return { HOME: home, PATH: bin + delimiter + process.env.PATH, LANG: 'C.UTF-8' };
}
