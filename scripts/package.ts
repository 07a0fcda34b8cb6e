// Packs the built extension into waybill.vsix.
import { createVSIX } from '@vscode/vsce';
import manifest from '../package.json';

// The Marketplace loads a README's pictures from the repository. Until package.json names one, the links stay relative.
const hasRepository = 'repository' in manifest;

void createVSIX({
  packagePath: 'waybill.vsix',
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: hasRepository,
});
