import type { ExtensionContext } from 'vscode';
import { activateWith } from './extension';
import { inWorker } from './worker-client.lazy';

export { deactivate } from './extension';

export const activate = (context: ExtensionContext): void =>
  activateWith(context, (dist, undecided) => inWorker(dist, undecided));
