import type { ExtensionContext } from 'vscode';
import { activateWith } from './extension';
import { inProcess } from './language-client.lazy';

export { deactivate } from './extension';

export const activate = (context: ExtensionContext): void =>
  activateWith(context, (dist, undecided) => inProcess(dist, undecided));
