import type { Steps } from '../../engine/steps';
import type { Services } from '../api';
import type { OperationOf } from '../parse/lowering/operations';
import type { LoadedScript } from './flow';
import { Interpreter } from './interpret';
import { FROM_HOLDER, UNKNOWN, type Value } from './values';

// Once the API has gone where it is not followed, it may come back anywhere. It is then recognised by the names of its
// services, as in `extra.sdk.notifications.info(…)`.

function* readsOf({ module }: LoadedScript, services: Services): Iterable<[OperationOf<'member'>, string]> {
  for (const operation of module.program.writers.flat()) {
    if (operation?.op === 'member' && typeof operation.key === 'string' && services.has(operation.key)) {
      yield [operation, operation.key];
    }
  }
}

export function* followShapes(interpreter: Interpreter): Steps {
  const { flow } = interpreter;
  const { api, network, graph, contacts } = flow;
  if (!api.shape) return;
  const { owner, services } = api.shape;
  const isHandedOn = contacts.some(
    ({ how, path }) => how === 'handed on' && path.every((key, at) => key === owner[at]),
  );
  if (!isHandedOn && !flow.isApiHeld) return;
  const mayBeApi = (value: Value): boolean => value === FROM_HOLDER || (isHandedOn && value === UNKNOWN);
  const namesService = new RegExp(`\\b(?:${[...services.keys()].join('|')})\\b`);
  for (const script of graph.scripts.values()) {
    if (!namesService.test(script.text)) continue;
    flow.load(script, (loaded) => {
      if (!loaded) return;
      for (const [{ object, to }, service] of readsOf(loaded, services)) {
        network.need(loaded.slot(object));
        network.each(loaded.slot(object), (value) => {
          if (mayBeApi(value)) network.add(loaded.slot(to), flow.apiAt([...owner, service], true));
        });
      }
    });
  }
  yield* interpreter.settle();
}
