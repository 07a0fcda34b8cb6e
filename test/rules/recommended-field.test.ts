import { ruleCases } from '../support/engine';
import { app, extension } from '../support/packages';

const CLI = { 'cli.js': 'export function main() {}' };

ruleCases('recommended-field', {
  fires: [
    [app, { '/entry_points/gui': undefined }],
    [app, { '/entry_points/cli': undefined, '/platforms/0': 'esp32' }],
    [extension, { '/extends/0/hooks/1/slot': undefined }],
  ],
  passes: [
    [app, { '/entry_points': { cli: 'cli.js' }, '/platforms': ['desktop'], '/platform_overrides': undefined }, CLI],
    [app, { '/platforms/0': 'esp32', '/platform_overrides/esp32/entry_points/cli': 'cli.js' }, CLI],
  ],
});
