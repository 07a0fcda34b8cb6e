import { choicesAt, fittingFiles, ownChoices } from '../core/choices';
import type { Context } from '../core/context';
import { documentChoice } from '../core/inert';
import { sampleFor } from '../core/sample';
import type { Site } from '../core/site';
import type { ValueCursor } from '../document/document';
import { isTable, type Marker, type Table, unmarked, type Value } from '../document/value';
import { documentField } from './documentation';
import type { Proposal } from './proposal';

/** One whole object for each value of the field that decides which others it has, such as a hook's `type`. */
function variantsOf(site: Site, base: Table, context: Context): { name: string; doc?: string; value: Table }[] {
  const fields = [...(site.field.properties ?? [])];
  const decider = fields.map(([, { meaning }]) => meaning.only?.sibling).find(Boolean);
  return (decider ? ownChoices(site.at(decider), context) : []).map(({ value: name, doc }) => {
    const advised = fields.filter(([, { meaning }]) => meaning.recommended && meaning.only?.is.includes(name));
    const extras = Object.fromEntries(advised.map(([key]) => [key, sampleFor(site.at(key), context)]));
    return { name, doc, value: { ...base, [decider ?? '']: name, ...extras } };
  });
}

function skeletons(site: Site, context: Context, write: (value: Value) => Proposal['insertion']): Proposal[] {
  const { types, meaning } = site.field;
  if (!types.includes('object') && !types.includes('array')) return [];
  const sample = types.length > 1 ? {} : sampleFor(site, context);
  const noun = meaning.noun ?? (types.includes('array') ? '[]' : '{}');
  const variants = isTable(sample) ? variantsOf(site, sample, context) : [];
  return variants.length > 0
    ? variants.map(({ name, doc, value }) => ({
        label: `${name} ${noun}`,
        kind: 'snippet',
        doc,
        insertion: write(value),
      }))
    : [{ label: noun, kind: 'snippet', doc: documentField(site.field), insertion: write(sample) }];
}

export function valueProposals(cursor: ValueCursor, parent: Site, context: Context, mark: Marker): Proposal[] {
  const site = parent.at(cursor.key);
  const { types, meaning } = site.field;
  const listed = new Set(
    cursor.parent.type === 'array' ? parent.items.filter((item) => item !== site).map(({ written }) => written) : [],
  );
  const typed = site.written ?? '';
  const stopAtEnd: Marker = (text) => text + mark('');

  const choices = choicesAt(site, context).map((choice): Proposal => ({
    label: choice.value,
    kind: 'value',
    doc: documentChoice(choice),
    continues: choice.partial,
    insertion: cursor.write(choice.value, choice.partial ? stopAtEnd : unmarked),
  }));
  const files = (meaning.file ? fittingFiles(context, meaning.file, typed) : []).map((path): Proposal => ({
    label: path,
    kind: 'file',
    doc: meaning.doc,
    insertion: cursor.write(path, unmarked),
  }));
  const takesFlag = types.includes('boolean') && (meaning.expectedType?.(site) ?? 'boolean') === 'boolean';
  const flags = (takesFlag ? [true, false] : []).map((value): Proposal => ({
    label: String(value),
    kind: 'value',
    doc: documentField(site.field),
    insertion: cursor.write(value, unmarked),
  }));
  return [...choices, ...files, ...flags, ...skeletons(site, context, (value) => cursor.write(value, mark))].filter(
    ({ label }) => !listed.has(label),
  );
}
