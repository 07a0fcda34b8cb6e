import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const CLI = { 'cli.js': 'export function main() {}' };
const onlyCli = (platforms, more) => [
  app,
  { '/entry_points': { cli: 'cli.js' }, '/platforms': platforms, '/platform_overrides': undefined, ...more },
  CLI,
  '/platforms/1',
];

ruleCases('platform-entry', {
  fires: [onlyCli(['desktop', 'web']), onlyCli(['esp32', 'mobile'])],
  passes: [
    onlyCli(['desktop', 'esp32']),
    onlyCli(['desktop', 'web'], { '/platform_overrides/web/entry_points/gui': 'main.js' }),
  ],
});
