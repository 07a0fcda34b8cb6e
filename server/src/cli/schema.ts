import type { Format } from '../core/format';
import { toJsonSchema } from '../core/json-schema';
import type { JsonSchema } from '../core/meaning';
import { CONFIG_FILE, configSchema } from '../workspace/config-schema';
import { choose, flavourNeeded, parse } from './arguments';
import type { Command } from './command';
import { toJson } from './terminal';

/** Each schema by the name that it is asked for and stored under. */
export const jsonSchemas = (formats: readonly Format[]): Map<string, () => JsonSchema> =>
  new Map([
    ...formats.map(
      (format) => [format.id, () => toJsonSchema(`${format.title} ${format.fileName}`, format.schema())] as const,
    ),
    ['config', () => toJsonSchema(CONFIG_FILE, configSchema(formats))],
  ]);

export const schemaCommand: Command = {
  usage: 'schema FLAVOUR',
  summary: `Print a flavour's JSON Schema, or with "config" that of ${CONFIG_FILE}`,
  run(args, { terminal, formats }) {
    const [name] = parse(args, {}, 1).positionals;
    if (name === undefined) throw flavourNeeded(formats);
    terminal.out(toJson(choose('a flavour', name, jsonSchemas(formats))()));
    return 0;
  },
};
