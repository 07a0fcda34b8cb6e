import { Examples, holding, ofField, ofFields, ofText, UNREADABLE } from '../../core/examples';

const USER_SERVICE = { service: true, install_scope: 'user', install_path: '/home/sam/apps/sample' };

export const examples = new Examples({
  encoding: {
    bad: { text: ['{', '\uFEFF{'], note: 'The file is saved as UTF-8 with a byte-order mark.' },
    good: { note: 'The file is saved as plain UTF-8.' },
  },
  'duplicate-key': ofText('"entry": "sample",', '"entry": "sample", "entry": "sample",'),
  'invalid-value': ofField('install_scope', 'global', 'system'),
  'semver-advised': ofField('package_version', '2.4', '2.4.0'),
  'unsupported-version': ofField('version', '2.4.0', '1.0'),
  'unknown-name': ofField('architecture', 'amd64', 'x86_64'),

  'install-path-shared': ofField('install_path', '/usr/local', '/usr/local/sample'),
  'install-scope': ofFields(
    { install_scope: 'user', install_path: '/opt/sample' },
    { install_scope: 'system', install_path: '/opt/sample' },
  ),
  'script-start': {
    bad: holding('setup.sh', 'echo Done', { post_install: 'setup.sh' }),
    good: holding('setup.sh', '#!/bin/sh\necho Done', { post_install: 'setup.sh' }),
  },
  'unit-placeholder': {
    bad: holding('services/sample.service', 'ExecStart={{INSTALL_DIR}}/bin/sample', { service: true }),
    good: holding('services/sample.service', 'ExecStart={{INSTALL_PATH}}/bin/sample', { service: true }),
  },
  'unit-command': {
    bad: holding('services/sample.service', 'ExecStart={{INSTALL_PATH}}/bin/sampled', { service: true }),
    good: holding('services/sample.service', 'ExecStart={{INSTALL_PATH}}/bin/sample', { service: true }),
  },
  'unit-target': {
    bad: holding('services/sample.service', '[Install]\nWantedBy=multi-user.target', USER_SERVICE),
    good: holding('services/sample.service', '[Install]\nWantedBy=default.target', USER_SERVICE),
  },
  'program-start': {
    bad: holding('payload/bin/sample', 'echo Hello', {}),
    good: holding('payload/bin/sample', '#!/bin/sh\necho Hello', {}),
  },
  'fixed-path': {
    bad: {
      files: { 'payload/bin/sample': '#!/bin/sh\ncat /usr/share/sample/a', 'payload/share/sample/a': '' },
      note: '`payload/bin/sample` reads `/usr/share/sample/a`, and the package has `payload/share/sample/a`.',
    },
    good: {
      files: { 'payload/bin/sample': '#!/bin/sh\ncat /opt/sample/share/sample/a', 'payload/share/sample/a': '' },
      note: 'It reads `/opt/sample/share/sample/a`.',
    },
  },
  'architecture-mismatch': {
    bad: { files: { 'payload/bin/sample': 'MZ\0\0' }, note: '`payload/bin/sample` is built for Windows.' },
    good: { note: '`payload/bin/sample` is built for Linux.' },
  },
  'unexpanded-variable': ofField('install_path', '/opt/$NAME', '/opt/sample'),
  unreadable: {
    bad: {
      fields: { post_install: 'setup.sh' },
      files: { 'setup.sh': UNREADABLE },
      note: '`setup.sh` is not open to this user.',
    },
    good: holding('setup.sh', '#!/bin/sh', { post_install: 'setup.sh' }),
  },
  'desktop-entry': ofField('install_path', '/opt/Word Count', '/opt/word-count'),
});
