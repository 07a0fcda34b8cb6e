import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { run } from '../programs';
import { codeServerEntry } from './install-code-server';
import type { Profile } from './profile';

export interface CodeServer {
  readonly url: string;
  readonly password: string;
  readonly stop: () => void;
}

/** `CODE_SERVER_PREFIX` names a conda environment that has another version, with the Node that it needs. */
function program(): { node: string; entry: string } {
  const prefix = process.env.CODE_SERVER_PREFIX;
  return prefix
    ? { node: join(prefix, 'bin/node'), entry: join(prefix, 'share/code-server/out/node/entry.js') }
    : { node: process.execPath, entry: codeServerEntry() };
}

/** Serves VS Code on loopback, behind a new password, with these `.vsix` files installed. */
export async function startCodeServer(
  profile: Profile,
  extensions: readonly string[],
  flags: readonly string[],
): Promise<CodeServer> {
  const password = randomBytes(12).toString('hex');
  const config = join(profile.folder, 'config.yaml');
  writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });
  const { node, entry } = program();
  const env = {
    PATH: [dirname(node), process.env.PATH].join(delimiter),
    HOME: profile.folder,
    EXTENSIONS_GALLERY: '{}',
  };
  const args = [entry, '--config', config, ...profile.args, '--disable-telemetry', '--disable-update-check'];
  for (const path of extensions) run(node, [...args, '--install-extension', path], '.', env);

  const serving = ['--bind-addr', '127.0.0.1:0', '--disable-proxy', '--disable-getting-started-override', ...flags];
  // In a process group of its own, so that its extension hosts and their servers end with it.
  const server = spawn(node, [...args, ...serving], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const stop = (): void => {
    process.off('exit', stop);
    if (server.pid && server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.on('exit', stop);

  const output: string[] = [];
  for await (const line of createInterface({ input: server.stdout })) {
    output.push(line);
    const url = /listening on (http:\S+)/.exec(line)?.[1];
    if (!url) continue;
    setImmediate(() => server.stdout.resume());
    return { url, password, stop };
  }
  throw new Error(`code-server did not start:\n${output.join('\n')}`);
}
