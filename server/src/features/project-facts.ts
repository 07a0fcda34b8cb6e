import { ancestors, child } from '../base/paths';
import { MIB } from '../base/wording';
import type { ProjectFact, Sourced } from '../core/adoption';
import { ifRead, isUnread, type PackageFiles, type Unread } from '../core/package-files';
import { itemsOf, type Node, nodeAt, textOf } from '../document/tree';
import { type ProjectFile, projectFile } from './project-file';

// What package.json, Cargo.toml and git's origin say of the project in a folder.

export interface Project {
  readonly facts: ReadonlyMap<ProjectFact, Sourced<string>>;
  readonly unread: readonly Unread[];
}

type Facts = [ProjectFact, string | undefined][];

/** "Kim <kim@example.org> (https://example.org)" is Kim. */
const personIn = (text: string | undefined): string | undefined => text?.split(/[<(]/, 1)[0]?.trim();

/** An address that anyone can open. A remote may hold a user's name and token, which must not reach a manifest. */
function publicAddress(remote: string | undefined): string | undefined {
  const address = remote?.replace(/^git\+/, '').replace(/^[\w.-]+@([\w.-]+):/, 'ssh://$1/');
  const [, host, path] = /^(?:https?|ssh|git):\/\/(?:[^/]*@)?([^/@]+)(\/[^?#\s]+)/.exec(address ?? '') ?? [];
  if (!host || !path) return undefined;
  return `https://${address?.startsWith('http') ? host : host.replace(/:\d+$/, '')}${path}`;
}

function npmFacts({ document: { root } }: ProjectFile): Facts {
  const text = (...path: readonly string[]): string | undefined => textOf(nodeAt(root, ...path));
  return [
    ['name', text('name')?.replace(/^@[^/]*\//, '')],
    ['version', text('version')],
    ['description', text('description')],
    ['author', personIn(text('author') ?? text('author', 'name'))],
    ['license', text('license')],
    ['homepage', text('homepage')],
    ['repository', publicAddress(text('repository') ?? text('repository', 'url'))],
  ];
}

function cargoFacts({ document: { root } }: ProjectFile, files: PackageFiles): Facts {
  const inherited = (key: string): Node | undefined =>
    ancestors(files.folder)
      .map((folder) => nodeAt(ifRead(projectFile(files, child(folder, 'Cargo.toml')))?.document.root, 'workspace'))
      .filter((workspace) => workspace !== undefined)
      .map((workspace) => nodeAt(workspace, 'package', key))[0];
  const valueOf = (key: string): Node | undefined =>
    nodeAt(root, 'package', key, 'workspace') ? inherited(key) : nodeAt(root, 'package', key);
  return [
    ...(['name', 'version', 'description', 'license', 'homepage'] as const).map((key): Facts[number] => [
      key,
      textOf(valueOf(key)),
    ]),
    ['author', personIn(textOf(itemsOf(valueOf('authors'))[0]))],
    ['repository', publicAddress(textOf(valueOf('repository')))],
  ];
}

function originOf(files: PackageFiles): string | undefined {
  const top = ancestors(files.folder).find((folder) => files.kindAt(child(folder, '.git')));
  const config = top && ifRead(files.text(child(top, '.git/config'), MIB));
  const section = /^\[remote "origin"\]([^[]*)/m.exec(config ?? '')?.[1];
  return publicAddress(/^[ \t]*url[ \t]*=[ \t]*(\S+)/m.exec(section ?? '')?.[1]);
}

const READERS = { 'package.json': npmFacts, 'Cargo.toml': cargoFacts };

/** Where two files state a fact, the first counts. */
export function readProject(files: PackageFiles): Project {
  const facts = new Map<ProjectFact, Sourced<string>>();
  const unread: Unread[] = [];
  const add = (source: string, found: Facts): void => {
    for (const [fact, text] of found) {
      const value = text?.trim().replace(/\s+/g, ' ');
      if (value && !facts.has(fact)) facts.set(fact, { value, source });
    }
  };
  for (const [name, read] of Object.entries(READERS)) {
    const file = projectFile(files, child(files.folder, name));
    if (isUnread(file)) unread.push(file);
    else if (file) add(name, read(file, files));
  }
  // An empty folder is no project yet, even inside a repository.
  if (files.namesIn(files.folder)?.length) add("git's origin", [['repository', originOf(files)]]);
  return { facts, unread };
}
