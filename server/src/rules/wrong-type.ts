import { placeholderIn } from '../base/placeholder';
import { quote, shorten } from '../base/wording';
import { nameOf, typeNoun, typeOf } from '../core/describe';
import { put, removalFrom } from '../core/edits';
import { accepts, type Field } from '../core/field';
import type { Fix } from '../core/fix';
import type { Manifest } from '../core/manifest';
import type { Rule } from '../core/rule';
import type { Site } from '../core/site';
import { severalValues } from '../core/suggestions';
import { messageOf } from '../core/verdict';
import { isContainer, type Node } from '../document/tree';
import { type Scalar, type Value, Verbatim } from '../document/value';

const NUMBER = /^(-?(?:0|[1-9]\d{0,14})(?:\.\d{1,15})?)(?: ?px)?$/;
// "8.000" is eight to some people, and eight thousand to others.
const GROUPED = /^[1-9]\d{0,2}(?:[., _']\d{3}){1,4}$/;

/** The one value of the field's type that a scalar can stand for. */
function scalarFor(field: Field, node: Node, source: string): Scalar | undefined {
  if (isContainer(node) || node.type === 'null') return undefined;
  const text = node.type === 'string' ? node.value.trim() : source;
  const digits = GROUPED.test(text) ? text.replace(/\D/g, '') : NUMBER.exec(text)?.[1];
  const asNumber = digits === undefined ? undefined : Number(digits);
  const asFlag = /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
  return [asNumber, asFlag, text].find((value) => value !== undefined && accepts(field, value));
}

function listedIn(element: Field, text: string): string[] | undefined {
  const parts = text
    .split(/[,;，、]/)
    .map((part) => part.trim())
    .filter(Boolean);
  return (
    severalValues(element, text) ??
    (parts.length > 1 && parts.every((part) => accepts(element, part)) ? parts : undefined)
  );
}

interface Conversion {
  readonly value: Value;
  readonly safe: boolean;
}

function conversion(site: Site, node: Node, manifest: Manifest): Conversion | undefined {
  const { field } = site;
  const source = manifest.sourceOf(node);
  const scalar = scalarFor(field, node, source);
  if (scalar !== undefined) {
    const isPlain =
      typeof scalar !== 'number' || (String(scalar) === site.written?.trim() && !GROUPED.test(site.written));
    return { value: scalar, safe: isPlain && !field.meaning.declares && node.type !== 'boolean' };
  }
  const converted = field.meaning.convertForeignValue?.(node);
  if (converted !== undefined) return { value: converted, safe: false };

  const values =
    field.types.includes('array') && field.element && node.type === 'string' && listedIn(field.element, node.value);
  if (values) return { value: values, safe: false };
  if (field.types.includes('array') && field.element?.types.some((type) => type === node.type) && site.member) {
    const item = manifest.document.copy(site.member);
    const isOneItem = node.type !== 'string' || (accepts(field.element, node.value) && !/[,;]/.test(node.value));
    return item && { value: [item], safe: isOneItem };
  }
  const [only, second] = node.type === 'array' ? node.items : [];
  if (only && !second && !isContainer(only) && accepts(field, only.value)) {
    return { value: new Verbatim(manifest.sourceOf(only)), safe: false };
  }
  if (node.type !== 'string') return undefined;
  // A text that `convertForeignValue` could not read holds more than a name.
  const key = (URL.canParse(node.value) ? ['url'] : field.meaning.convertForeignValue ? [] : ['name']).find((each) =>
    field.properties?.has(each),
  );
  return key === undefined ? undefined : { value: { [key]: node.value }, safe: false };
}

function fixesFor(site: Site, converted: Conversion | undefined, manifest: Manifest): Fix[] {
  const { node, parent, member, field } = site;
  if (node?.type === 'null' && parent && member && !field.required) {
    return [removalFrom(parent, member, `Remove ${nameOf(site)}`)];
  }
  if (!converted) return [];
  const shown = manifest.format.syntax.print([converted.value]).trim().slice(1, -1).replace(/\s+/g, ' ').trim();
  return [{ title: `Change to ${shorten(shown, 40)}`, edits: put(site, converted.value) }];
}

export const wrongType: Rule = {
  id: 'wrong-type',
  severity: 'error',
  summary: 'A value has the wrong JSON or TOML type.',
  why: 'No format converts values: `"320"` is not a number. The host refuses the manifest, or its specification forbids the value.',
  fix: 'Converts the value: `"320"` to `320`, `"true"` to `true`, `"a"` to `["a"]`, and what npm, Cargo or Debian write to what this format does.',
  *check({ manifest }) {
    const { format } = manifest;
    for (const site of manifest.sites) {
      const { node } = site;
      if (site.violation !== 'type' || !node) continue;
      const actual = node.type === 'boolean' ? String(node.value) : typeNoun(node.type, format);
      const placeholder = placeholderIn(site.written ?? '');
      const fault = placeholder
        ? `${nameOf(site)} holds the template placeholder ${quote(placeholder)} and not ${typeOf(site.field, format)}`
        : node.type === 'number' && site.field.types.includes('number')
          ? `${nameOf(site)} is too large a number`
          : `${nameOf(site)} is ${actual} and not ${typeOf(site.field, format)}`;
      const converted = conversion(site, node, manifest);
      yield {
        site,
        message: messageOf({ fault }, format),
        safe: converted?.safe,
        fixes: () => fixesFor(site, converted, manifest),
      };
    }
  },
};
