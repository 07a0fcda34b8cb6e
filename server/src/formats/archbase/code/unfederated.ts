import type { Check } from '../../../core/rule';
import { permissionMissing } from '../../../rules/permission-missing';
import { commandUnhandled } from '../rules/command-unhandled';
import { permissionUnrequested } from '../rules/permission-unrequested';
import { unknownCommand } from '../rules/unknown-command';
import { unknownSetting } from '../rules/unknown-setting';
import { isFederated } from '../shell';

const RULES_ON_SOURCE = [commandUnhandled, unknownCommand, unknownSetting, permissionMissing, permissionUnrequested];

/** The rules on source know only how a federated app reaches the SDK. */
export const hasFederatedSource: Check = ({ manifest }) => {
  const { root } = manifest;
  const site = [root.at('wasm'), root.at('sandbox'), root.at('runtime')].find(
    (each) => each.node && each.flag !== false,
  );
  if (!site?.isSound || isFederated(root)) return [];
  const how = site.key === 'wasm' || site.text === 'wasm' ? 'as WebAssembly' : 'in a sandbox';
  const cause = {
    ...manifest.placeOf(site),
    message: `loads the app ${how}`,
    advice: 'Compare them with the manifest by hand.',
  };
  return RULES_ON_SOURCE.map((rule) => ({ rule, site, topic: 'its scripts', cause }));
};
