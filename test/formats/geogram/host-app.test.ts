import { expect, test } from 'vitest';
import { fixed, ruleCases } from '../../support/engine';
import { app, extension, vary } from '../../support/packages';

const calling = (base, code, pointer) => [base, {}, { 'main.js': `${base.files['main.js']}\n${code}` }, pointer];

ruleCases('host-app', {
  fires: [
    calling(extension, "geogram.host.read('chat', 'a'); geogram.host.list('chat');", '/extends'),
    calling(extension, "const { host } = geogram; host.list('traker');", '/extends'),
    calling(app, 'geogram.host.write(name);', '/kind'),
  ],
  passes: [
    calling(extension, "geogram.host.read(app); geogram.host.read('tracker'); geogram.host.read('a/b.json');"),
    calling(app, 'geogram.host.name;'),
  ],
});

test('the fix extends the app', () => {
  expect(JSON.parse(fixed(vary(...calling(extension, "geogram.host.list('chat');")))).extends[1]).toEqual({
    app: 'chat',
    hooks: [],
  });
});
