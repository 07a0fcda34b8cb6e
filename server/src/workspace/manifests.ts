// From a path to a manifest.
import { basename, isAbsolute } from '../base/paths';
import type { Summary } from '../core/context';
import type { Format } from '../core/format';
import { Manifest, PLAIN_UTF8 } from '../core/manifest';
import { summarise } from '../core/symbols';
import { attempt, FileError } from '../disk/file-system';
import { query, sameData } from '../engine/query';
import { Suspension } from '../engine/steps';
import { detect, ownerOf } from '../formats/detect';
import { NO_FLAVOUR } from './config-schema';
import { readManifestText, textOfBuffer } from './manifest-text';
import type { Workspace } from './workspace';

// An oversized manifest has only one finding, which needs no more than a place to point at.
const KEPT_OF_OVERSIZED = 256;

const savedStorage = query(
  ({ disk }: Workspace, path: string) => {
    const source = isAbsolute(path) ? attempt(() => readManifestText(disk, path)) : undefined;
    return !source || source instanceof FileError ? PLAIN_UTF8 : source.storage;
  },
  { equals: sameData },
);

/** A glob for a folder gives its flavour only to the files that can have it. */
function configuredFormat(workspace: Workspace, path: string): Format | undefined {
  const { environment, fileNames } = workspace;
  const id = workspace.policyFor(path).chosenFlavour(path)?.id;
  const name = basename(path);
  return environment.formats.find((format) => format.id === id && (format.fileName === name || !fileNames.has(name)));
}

/** Reads and parses a manifest, and keeps nothing. Undefined for a file that is not ours. It may throw a `FileError`. */
export function loadManifest(workspace: Workspace, path: string): Manifest | undefined {
  const { disk, buffers, environment, fileNames } = workspace;
  const parsed = workspace.parsed.take(path);
  if (parsed) return parsed;
  const chosen = workspace.chosenFlavours.get().get(path);
  if (chosen === NO_FLAVOUR || (chosen ? workspace.policyFor(path).excludes(path) : workspace.isDisowned(path))) {
    return undefined;
  }
  const buffer = buffers.get(path);
  if (buffer ? buffer.wasDeleted && !disk.stat(path) : !isAbsolute(path)) return undefined;
  const { text, storage } = buffer
    ? textOfBuffer(buffer.text, buffer.storage ?? savedStorage(workspace, path))
    : readManifestText(disk, path);
  const { formats } = environment;
  const name = isAbsolute(path) || fileNames.has(basename(path)) ? basename(path) : undefined;
  const known = formats.find(({ id }) => id === chosen) ?? configuredFormat(workspace, path) ?? ownerOf(formats, name);
  const detection = buffer?.detected ?? (known ? undefined : detect(formats, name, text));
  const detected = detection === 'none' ? undefined : detection;
  const format = known ?? detected?.format;
  if (!format) return undefined;
  const document = storage.oversized
    ? format.syntax.parse(text.slice(0, KEPT_OF_OVERSIZED))
    : detected?.format === format
      ? detected.document
      : format.syntax.parse(text);
  return new Manifest(path, format, document, storage);
}

/** Nothing also for a file that cannot be read. */
export const manifestAt = query((workspace: Workspace, path: string) => {
  const manifest = attempt(() => loadManifest(workspace, path));
  return manifest instanceof FileError ? undefined : manifest;
});

/** It does not read `manifestAt`, which would keep every tree in memory, except for an open document. */
export const summaryOf = query(readSummary);

export function readSummary(workspace: Workspace, path: string): Summary | FileError | undefined {
  try {
    const manifest = workspace.buffers.get(path) ? manifestAt(workspace, path) : loadManifest(workspace, path);
    if (manifest && workspace.environment.isSnapshot) workspace.parsed.keep(manifest);
    return manifest && summarise(manifest);
  } catch (error) {
    if (error instanceof Suspension) throw error;
    if (error instanceof FileError) return error;
    workspace.environment.onFailure(`Reading ${path} failed`, error);
    return undefined;
  }
}
