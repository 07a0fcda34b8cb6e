import { firstOf } from '../../base/collections';
import type { Context, Occurrence, Summary } from '../../core/context';
import { appId } from './symbols';

const MAX_TWINS = 20;

/** The other apps in the workspace that have this id: one, unless it is claimed twice. */
export const appsCalled = ({ neighbours }: Context, id: string): Occurrence[] =>
  firstOf(neighbours.occurrences(appId, id, 'declaration'), MAX_TWINS);

export const dependenciesOf = (app: Summary): Occurrence[] =>
  app.occurrences.filter(({ kind, role }) => kind === appId && role === 'reference');

export const idOf = (app: Summary): string | undefined =>
  app.occurrences.find(({ kind, role }) => kind === appId && role === 'declaration')?.name;
