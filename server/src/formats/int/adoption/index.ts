import { basename } from '../../../base/paths';
import { type Adoption, type AdoptionStep, likeliestOf } from '../../../core/adoption';
import { isUnread, openable } from '../../../core/package-files';
import { unitText, USUAL_SCRIPT } from '../layout';
import { payloadBytes } from '../payload';
import { programKindOf } from '../program-kind';
import { installPathFor } from '../starter';
import { FILLED } from '../unit';
import { takeAppStream } from './appstream';
import { filesAt, programsIn } from './files';
import { menuEntriesIn, startedBy, takeMenuEntry } from './menu-entry';

/** The starter's path has the folder's name, which `--id` may have replaced. */
const followName: AdoptionStep = ({ manifest: { root } }) => [
  { path: ['install_path'], value: installPathFor(root.at('name').text ?? '') },
];

/** In a virtual workspace, each file's size would be a request. */
const takeSize: AdoptionStep = (_context, files) => {
  const bytes = programsIn(files).length > 0 && !files.isRemote ? payloadBytes(files) : 0;
  if (isUnread(bytes)) return [bytes];
  return bytes > 0 ? [{ path: ['required_space'], value: bytes, source: 'the size of payload' }] : [];
};

/** The program that the menu entry starts is the likeliest, and then the one that has the package's name. */
const takeEntry: AdoptionStep = ({ manifest: { root } }, files) => {
  const programs = programsIn(files);
  const likely = [...menuEntriesIn(files).flatMap(startedBy), root.at('name').text ?? ''];
  return likeliestOf(['entry'], [...likely.filter((each) => programs.includes(each)), ...programs], 'payload/bin');
};

const takeProgram: AdoptionStep = function* ({ manifest: { root } }, files) {
  const [name = '', entry = ''] = [root.at('name').text, root.at('entry').text];
  if (!programsIn(files).includes(entry)) return;
  yield { replaces: /^payload\// };
  if (root.at('service').flag) {
    const unit = unitText(root.at('display_name').text ?? name, `${FILLED}/bin/${entry}`, 'multi-user');
    yield { replaces: /^services\//, adds: { [`services/${name}.service`]: unit } };
  }
  const path = openable(files.find(`payload/bin/${entry}`));
  const kind = typeof path === 'string' ? programKindOf(files, path) : undefined;
  if (kind?.is === 'ELF' && kind.architecture) {
    yield { path: ['architecture'], value: kind.architecture, source: `payload/bin/${entry}` };
  }
};

const takeServiceAndScript: AdoptionStep = function* (_context, files) {
  const units = filesAt(files, 'services', /\.service$/).map((path) => basename(path).replace(/\.service$/, ''));
  if (units.length > 0) {
    yield { path: ['service'], value: true, source: 'services' };
    yield* likeliestOf(['service_name'], units, 'services');
    yield { replaces: /^services\// };
  }
  if (files.find(USUAL_SCRIPT).found === 'file') {
    yield { path: ['post_install'], value: USUAL_SCRIPT, source: 'the folder' };
  }
};

export const adoption: Adoption = {
  signIn: (files) => (programsIn(files).length > 0 ? 'payload/bin' : undefined),
  identity: ['name'],
  fromName: [['name'], ['display_name']],
  facts: {
    version: ['package_version'],
    description: ['description'],
    author: ['author'],
    license: ['license'],
    homepage: ['homepage'],
  },
  steps: [followName, takeEntry, takeAppStream, takeMenuEntry, takeProgram, takeSize, takeServiceAndScript],
};
