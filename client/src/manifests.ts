import { type TextDocument, type Uri, workspace } from 'vscode';
import { basename } from '../../server/src/base/paths';
import signs from './signs.json';

const fileNames = [...new Set(signs.map(({ fileName }) => fileName))];

const UNTITLED_LANGUAGES = ['json', 'jsonc', 'toml', 'wapp-toml'];

/**
 * Selects by file name, since the user's file associations may give a manifest any language. The server filters by
 * scheme.
 */
export const DOCUMENT_SELECTOR = [
  ...fileNames.map((name) => ({ pattern: `**/${name}` })),
  ...UNTITLED_LANGUAGES.map((language) => ({ scheme: 'untitled', language })),
];

export const fileNameOf = ({ uri }: TextDocument): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

export const hasManifestName = ({ path }: Uri): boolean => fileNames.includes(basename(path));

export const isServed = ({ scheme }: Uri): boolean =>
  scheme === 'file' || workspace.workspaceFolders?.some(({ uri }) => uri.scheme === scheme) === true;

/** Goes by the name alone. Only the server can tell whether the file is a Waybill manifest. */
export const couldBeManifest = (document: TextDocument): boolean =>
  isServed(document.uri)
    ? hasManifestName(document.uri)
    : document.isUntitled && UNTITLED_LANGUAGES.includes(document.languageId);
