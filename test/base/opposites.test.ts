import { expect, test } from 'vitest';
import { named, nearest } from '../../server/src/base/nearest';

test.each([
  ['no-network', 'network'],
  ['nonetwork', 'network'],
  ['!camera', 'camera'],
  ['noPreload', 'preload'],
  ['archiveTrip', 'unarchiveTrip'],
  ['timer.connect', 'timer.disconnect'],
  ['activate', 'deactivate'],
  ['view.zoomIn', 'view.zoomOut'],
  ['window.minimize', 'window.maximize'],
  ['notes.import', 'notes.export'],
  ['list.showUnread', 'list.showRead'],
  ['unlokc', 'lokc'],
  ['soundOn', 'soundOff'],
])('%s and %s are no near miss of each other', (one, other) => {
  expect([nearest(one, named([other])), nearest(other, named([one]))]).toEqual([[], []]);
});

test.each([
  ['addNot', 'addNote'],
  ['escription', 'description'],
  ['name', 'display_name'],
  ['no_tifications', 'notifications'],
  ['unarchiveTrp', 'unarchiveTrip'],
  ['noPrelod', 'noPreload'],
  ['nstall', 'install'],
])('%s is a slip for %s', (typed, meant) => {
  expect(nearest(typed, named([meant]))).toEqual([meant]);
});
