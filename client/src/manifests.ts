import { type TextDocument, type Uri, workspace } from 'vscode';
import { basename } from '../../server/src/base/paths';
import signs from './signs.json';

const fileNames = [...new Set(signs.map(({ fileName }) => fileName))];

const UNTITLED_LANGUAGES = ['json', 'jsonc', 'toml', 'wapp-toml'];

/** By file name, never by language: the user's associations may give a manifest any. The server knows which schemes count. */
export const DOCUMENT_SELECTOR = [
  ...fileNames.map((name) => ({ pattern: `**/${name}` })),
  ...UNTITLED_LANGUAGES.map((language) => ({ scheme: 'untitled', language })),
];

export const fileNameOf = ({ uri }: TextDocument): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

export const hasManifestName = ({ path }: Uri): boolean => fileNames.includes(basename(path));

export const isServed = ({ scheme }: Uri): boolean =>
  scheme === 'file' || workspace.workspaceFolders?.some(({ uri }) => uri.scheme === scheme) === true;

/** Whether it is ours is for the server to say. */
export const couldBeManifest = (document: TextDocument): boolean =>
  isServed(document.uri)
    ? hasManifestName(document.uri)
    : document.isUntitled && UNTITLED_LANGUAGES.includes(document.languageId);
