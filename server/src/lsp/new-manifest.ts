// An open manifest that its author began empty, and whose flavour cannot be told yet.
import { basename } from '../base/paths';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import { Manifest, PLAIN_UTF8 } from '../core/manifest';
import { mayBecome } from '../features/complete-undetected';
import { isBlank } from '../formats/detect';
import { OpenDocument } from './open-document';
import { Session } from './session';

export const formatsNamedLike = ({ platform }: Session, path: string): Format[] =>
  platform.formats.filter(({ fileName }) => fileName === basename(path));

/** The document's text, taken as each format that has its file name. */
export const asEachFormat = (session: Session, { path, text }: OpenDocument): Context[] =>
  formatsNamedLike(session, path).map((format) =>
    session.workspace.contextOf(new Manifest(path, format, format.syntax.parse(text.getText()), PLAIN_UTF8)),
  );

/** Whether it may still become a manifest of ours. */
export function isUndecided(session: Session, path: string): boolean {
  const document = session.documents.get(path);
  if (!document || !session.begunEmpty.has(path) || document.isRecognised) return false;
  return asEachFormat(session, document).some((context) => isBlank(document.text.getText()) || mayBecome(context));
}
