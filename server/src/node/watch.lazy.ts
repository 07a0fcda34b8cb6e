import { watch } from 'chokidar';
import { basename } from '../base/paths';
import { isAlwaysSkipped } from '../workspace/ignores';

const SETTLE_MS = 100;

export function watchPaths(paths: readonly string[], onChange: () => void, onError: (error: unknown) => void): void {
  let timer: NodeJS.Timeout | undefined;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  };
  watch([...paths], { ignoreInitial: true, followSymlinks: false, ignored: (path) => isAlwaysSkipped(basename(path)) })
    .on('ready', soon)
    .on('all', soon)
    .on('error', onError);
}
