import { ancestors, basename, child, dirname, isAbsolute } from '../base/paths';
import type { Checked } from '../check/trial';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Related } from '../core/location';
import type { Finding } from '../core/rule';
import { longQuery, sameData } from '../engine/query';
import { step, type Steps, stepThrough } from '../engine/steps';
import { checkedAt } from './findings';
import type { Workspace } from './workspace';

// From a script to the packages that it belongs to.

const formatsFor = ({ environment }: Workspace, path: string): Format[] =>
  environment.formats.filter(({ code }) => code?.endings.some((ending) => path.endsWith(`.${ending}`)));

function* owning(workspace: Workspace, script: string, manifests: readonly string[]): Steps<string[]> {
  const found = yield* stepThrough(manifests, (path) => {
    const context = workspace.contextAt(path);
    return context?.manifest.format.code?.hasScript(context, script) ? path : [];
  });
  return found.flat();
}

/** The paths of the manifests that lead to a script. Mostly one lies above it, and the index is not asked. */
export const manifestsOfScript = longQuery(
  function* (workspace: Workspace, path: string): Steps<string[]> {
    const { disk, buffers, index } = workspace;
    const formats = isAbsolute(path) ? formatsFor(workspace, path) : [];
    const names = [...new Set(formats.map(({ fileName }) => fileName))];
    const places = ancestors(dirname(path)).flatMap((folder) => names.map((name) => child(folder, name)));
    const near = yield* step(() =>
      places.filter((each) => buffers.get(each) ?? disk.has(dirname(each), basename(each))),
    );
    const above = yield* owning(workspace, path, near);
    if (above.length > 0) return above;
    const hinted = formats.filter(({ code }) => code?.hint?.test(buffers.get(path)?.text ?? ''));
    return yield* owning(
      workspace,
      path,
      hinted.flatMap(({ id }) => index.pathsOf(id)),
    );
  },
  { equals: sameData },
);

export const contextsOfScript = (workspace: Workspace, path: string): Context[] =>
  manifestsOfScript(workspace, path).flatMap((manifest) => workspace.contextAt(manifest) ?? []);

/** A finding of a manifest, at one place in a script that causes it. */
export interface FindingInScript {
  readonly checked: Checked;
  readonly finding: Finding;
  readonly cause: Related;
}

/** Undefined for a script that is no package's. */
export function findingsInScript(workspace: Workspace, path: string): FindingInScript[] | undefined {
  const packages = manifestsOfScript(workspace, path).flatMap((manifest) => checkedAt(workspace, manifest) ?? []);
  if (packages.length === 0) return undefined;
  return packages.flatMap((checked) =>
    checked.findings.flatMap((finding) =>
      finding
        .causes()
        .filter((cause) => cause.path === path)
        .map((cause) => ({ checked, finding, cause })),
    ),
  );
}
