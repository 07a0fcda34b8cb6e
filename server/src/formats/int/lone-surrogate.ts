import { codePointOf } from '../../base/invisible';
import type { Context } from '../../core/context';
import { nameOf } from '../../core/describe';
import type { Fault } from '../../core/rule';
import { Site } from '../../core/site';
import { invalidValue } from '../../rules/invalid-value';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Half of a character, such as `\ud83d`. JSON can spell one, but a Rust string cannot hold it. */
export const loneSurrogateIn = ({ text }: Site): string | undefined => LONE_SURROGATE.exec(text ?? '')?.[0];

export function* hasWholeCharacters({ manifest }: Context): Iterable<Fault> {
  for (const site of manifest.sites) {
    const half = loneSurrogateIn(site);
    if (half === undefined) continue;
    yield {
      rule: invalidValue,
      site,
      message: `${nameOf(site)} holds half of a character (${codePointOf(half)}), so the installer cannot read the manifest. Write the whole character, or remove this half.`,
    };
  }
}
