import { ProgressLocation, type Uri, window } from 'vscode';
import { count } from '../../../server/src/base/wording';
import type { Validation } from '../../../server/src/lsp/protocol';
import { inertInMessage } from '../inert';
import { describeUnchecked } from '../messages';
import { offerNewPackage, pickPackage } from '../pick-package';
import type { Server } from '../server';

async function announce(subject: string, validations: readonly Validation[]): Promise<void> {
  const total = (key: 'errors' | 'warnings' | 'infos'): number => validations.reduce((sum, each) => sum + each[key], 0);
  const [errors, warnings, infos] = [total('errors'), total('warnings'), total('infos')];
  const unchecked = validations.flatMap((each) =>
    each.unchecked.map((text) => (validations.length > 1 ? `${each.name}: ${text}` : text)),
  );
  const obstacles = validations.flatMap((each) =>
    each.obstacles.slice(0, 1).map((text) => `${validations.length > 1 ? each.name : 'It'} cannot be packed: ${text}`),
  );
  // A notification shows only its first line until it is expanded, so the counts come first.
  const counts = [
    count(errors, 'error'),
    count(warnings, 'warning'),
    infos > 0 && `${infos} info`,
    unchecked.length > 0 && `${count(unchecked.length, 'place')} not checked`,
  ];
  const parts = [
    `${inertInMessage(subject)}: ${counts.filter(Boolean).join(', ')}.`,
    errors + warnings + infos > 0 && '[Show Problems](command:workbench.panel.markers.view.focus)',
    obstacles[0] && inertInMessage(obstacles[0]),
    obstacles.length > 1 && `Nor can ${count(obstacles.length - 1, 'other package')}.`,
    describeUnchecked(unchecked),
  ];
  const show =
    errors > 0
      ? window.showErrorMessage
      : warnings + unchecked.length + obstacles.length > 0
        ? window.showWarningMessage
        : window.showInformationMessage;

  await show(parts.filter(Boolean).join(' '));
}

export async function validatePackage(server: Server, target: Uri | undefined): Promise<Validation | undefined> {
  const info = await pickPackage(server, target, 'Which package should be validated?');
  if (!info) return undefined;
  const validations = await window.withProgress(
    { location: ProgressLocation.Window, title: 'Waybill: validating' },
    () => server.request('waybill/validate', { uris: [info.uri] }),
  );
  const [validation] = validations;
  // The caller gets the result without waiting for the message to be dismissed.
  void (validation
    ? announce(`${validation.name} (${validation.format})`, validations)
    : offerNewPackage('there any more'));
  return validation;
}

/** Undefined if it was cancelled. */
export async function validateWorkspace(server: Server): Promise<Validation[] | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: 'Waybill: validating the workspace',
    cancellable: true,
  };
  const validations = await window.withProgress(options, async (progress, token) => {
    let reported = 0;
    const listener = server.onProgress(({ done, total }) => {
      progress.report({ message: `${done} of ${total}`, increment: ((done - reported) / total) * 100 });
      reported = done;
    });
    try {
      return await server.request('waybill/validate', {}, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
  if (validations) {
    void (validations.length > 0
      ? announce(count(validations.length, 'package'), validations)
      : offerNewPackage('in this workspace'));
  }
  return validations;
}
