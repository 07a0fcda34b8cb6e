import { expect, test } from 'vitest';
import { checkAll, ruleCases } from '../../support/engine';
import { app, filesIn } from '../../support/packages';

const iconOf = (width, height) => {
  const png = Buffer.from(app.files['assets/icon.png']);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return [app, {}, { 'assets/icon.png': png }, '/icon'];
};

ruleCases('icon-size', { fires: [iconOf(256, 255), iconOf(512, 512)], passes: [iconOf(256, 256)] });

test('only the header of an icon is read', () => {
  const { disk } = checkAll(filesIn('/w/a', app));
  expect(
    disk.calls.filter(([call, path]) => call === 'read' && path.endsWith('.png')).map(([, , bytes]) => bytes),
  ).toEqual([8, 1, 24]);
});
