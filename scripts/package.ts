// Packs the built extension into waybill.vsix.
import { readFileSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import manifest from '../package.json';

const DETAILS = 'dist/readme.md';

// The Marketplace loads these from the repository, so they go in only where package.json names one.
const FROM_REPOSITORY = `
## In pictures

![A call in App.tsx is marked, and the light bulb offers to add its permission](docs/images/code.png)

![A Geogram extension beside its preview](docs/images/preview.png)

[The manual](README.md#manual) has every rule, the command line, and other editors.
`;

const hasRepository = 'repository' in manifest;

writeFileSync(DETAILS, readFileSync('client/details.md', 'utf8') + (hasRepository ? FROM_REPOSITORY : ''));
void createVSIX({
  packagePath: 'waybill.vsix',
  readmePath: DETAILS,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: hasRepository,
});
