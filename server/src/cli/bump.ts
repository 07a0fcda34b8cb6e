import { parse } from './arguments';
import { type Command, startRun } from './command';
import { havingOrNamed, openPackages } from './packages';
import { raiseVersions } from './raise';
import { UsageError } from './terminal';

export const SYNC_HELP =
  '--sync                            Also raise it in package.json, Cargo.toml, a Tauri configuration and their lock files';

export const bumpCommand: Command = {
  usage: 'bump major|minor|patch|prerelease|VERSION [PATH…]',
  summary: "Raise each package's version, and change nothing else",
  options: [SYNC_HELP],
  run(args, invocation) {
    const {
      values,
      positionals: [wanted, ...paths],
    } = parse(args, { sync: { type: 'boolean' } });
    if (wanted === undefined) throw new UsageError('Say major, minor, patch, prerelease or a version.');
    const run = startRun(invocation);
    const contexts = havingOrNamed(run, openPackages(run, paths), ({ manifest }) =>
      manifest.siteWith('version')
        ? undefined
        : `This ${manifest.format.title} manifest holds no version of the package.`,
    );
    for (const line of raiseVersions(
      run,
      contexts.map((context) => ({ context, wanted })),
      values.sync === true,
    )) {
      run.terminal.out(`${line}\n`);
    }
    return 0;
  },
};
