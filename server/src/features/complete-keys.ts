import { isOffered } from '../core/bind';
import { choicesAt } from '../core/choices';
import type { Context } from '../core/context';
import { sampleFor } from '../core/sample';
import { Site } from '../core/site';
import type { KeyCursor } from '../document/document';
import { isTable, type Marker, type Value } from '../document/value';
import { isRequired } from '../rules/missing-field';
import { adopt } from './adopt';
import { documentField, signatureOf } from './documentation';
import type { Proposal } from './proposal';

/** An author who adds a list of commands or actions wants a first item in it. */
const snippetFor = (site: Site, context: Context): Value =>
  site.field.element?.meaning.noun ? [sampleFor(site.at(0), context)] : sampleFor(site, context);

/** Gives the snippet for each absent field of `owner`, with the values that `init` would take from the folder. */
function snippetsIn(owner: Site, context: Context): (key: string) => Value {
  const { files, manifest } = context;
  const isInList = owner.path.some((key) => typeof key === 'number');
  const { format } = manifest;
  const draft = files && !isInList ? adopt(format, format.starters[0], { ...context, files }).draft : undefined;
  return (key) => {
    const [sample, found] = [snippetFor(owner.at(key), context), draft?.foundAt([...owner.path, key])];
    return found !== undefined && isTable(found) && isTable(sample) ? { ...sample, ...found } : (found ?? sample);
  };
}

/** The keys that are valid here and not yet present, the required ones first. */
export function keyProposals(cursor: KeyCursor, owner: Site, context: Context, mark: Marker): Proposal[] {
  const { properties, key: keyField } = owner.field;
  const present = new Set(cursor.owner.members.filter((member) => member !== cursor.member).map(({ key }) => key));
  const snippetAt = snippetsIn(owner, context);
  const insertion = (key: string): Proposal['insertion'] => cursor.write(key, snippetAt(key), mark);

  if (keyField) {
    return choicesAt(new Site(keyField, undefined, owner), context)
      .filter(({ value }) => !present.has(value))
      .map(({ value, doc }) => ({ label: value, kind: 'key', doc, insertion: insertion(value) }));
  }
  return [...(properties ?? [])]
    .filter(([key, field]) => !present.has(key) && isOffered(field, owner))
    .map(([key, field]) => ({ key, field, required: isRequired(field, owner) }))
    .sort((a, b) => Number(b.required) - Number(a.required))
    .map(({ key, field, required }) => ({
      label: key,
      kind: 'key',
      detail: signatureOf(field, context.manifest.format, required),
      isRequired: required,
      doc: documentField(field),
      insertion: insertion(key),
    }));
}
