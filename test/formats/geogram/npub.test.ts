import { ruleCases, values } from '../../support/engine';
import { app } from '../../support/packages';

const { npub } = app.data.author;

ruleCases('npub', {
  fires: values(app, '/author/npub', [
    '',
    `nostr:${npub}`,
    `${npub.slice(0, -1)}q`,
    'ab'.repeat(32),
    'npub1qqqqqqqqvv0ulk',
  ]),
  passes: [[app, { '/author/npub': npub.toUpperCase() }]],
});

ruleCases('recommended-field', {
  fires: [[app, { '/signature': {}, '/author/npub': undefined }, {}, '/author/npub']],
  passes: [],
});
