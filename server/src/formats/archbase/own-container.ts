import { quote } from '../../base/wording';
import type { Check } from '../../core/rule';
import { claimedTwice, duplicatePackage } from '../../rules/duplicate-package';
import { BUNDLED_APPS } from './bundled';
import { idOf } from './dependencies';
import { isFederated } from './shell';
import { container } from './symbols';

/** Two apps with the same id are one mistake, which is reported at the id. */
export const hasOwnContainer: Check = function* (context) {
  const { root } = context.manifest;
  const [site, id] = [root.at('name'), root.at('id').text];
  const name = site.text;
  if (!name || !id || !isFederated(root)) return;
  const bundledId = BUNDLED_APPS.get(name) ?? id;
  if (bundledId === id) yield* claimedTwice(site, container, context, ({ owner }) => (idOf(owner) ?? id) !== id);
  else {
    yield {
      rule: duplicatePackage,
      site,
      message: `The container name ${quote(name)} is already used by the shell's own app ${bundledId}, and it must be unique. Choose another name.`,
    };
  }
};
