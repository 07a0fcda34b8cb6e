import { child } from '../../../base/paths';
import type { AdoptionStep } from '../../../core/adoption';
import { isUnread, unread } from '../../../core/package-files';
import { childrenOfRoot } from '../../../libraries/xml.lazy';
import { filesAt, textAt } from './files';

export const takeAppStream: AdoptionStep = function* (_context, files) {
  const [source] = ['metainfo', 'appdata'].flatMap((folder) => filesAt(files, `payload/share/${folder}`, /\.xml$/));
  if (!source) return;
  const text = textAt(files, source);
  const elements = isUnread(text) ? undefined : childrenOfRoot(text);
  if (!elements) yield isUnread(text) ? text : unread(child(files.folder, source), 'does not parse');
  const fields = {
    name: 'display_name',
    summary: 'description',
    project_license: 'license',
    developer_name: 'author',
    url: 'homepage',
  };
  for (const [tag, key] of Object.entries(fields)) {
    const value = elements?.find(
      ({ name, attributes }) =>
        name === tag && !attributes['xml:lang'] && (tag !== 'url' || attributes.type === 'homepage'),
    )?.text;
    if (value) yield { path: [key], value, source };
  }
};
