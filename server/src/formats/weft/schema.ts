import { documentChoice } from '../../core/inert';
import { type FileMeaning, type Schema, specifiedOnly } from '../../core/meaning';
import { choicesOf, list, object, oneOf, optional, text } from '../../fields/basic';
import { DESCRIPTION, PERSON_AS_TEXT } from '../../fields/foreign-values';
import { identity, respellReverseDomain } from '../../fields/identifier';
import { grants, major, patch } from '../../fields/levels';
import { insidePackage } from '../../fields/path';
import { fileMissing } from '../../rules/file-missing';
import { matches } from '../../rules/invalid-format';
import { notEmpty } from '../../rules/invalid-value';
import { isVersion } from '../../rules/semver';
import { atMost } from '../../rules/too-long';
import { CAPABILITIES, capabilityOf, isCapability } from './capabilities';
import { hasBareDomain } from './rules/fetch-domain';
import { page } from './starter';
import { WASM_SIGNATURE } from './wasm/component';

const packageId = identity('id');

const isPackageId = matches(/^[a-z][a-z0-9]*(?:\.[a-z][a-z0-9]*){2,}$/, {
  noun: 'an id',
  demand: 'three or more dot-separated parts of lower-case letters and digits, each starting with a letter',
  respell: (id) => respellReverseDomain(id, 3, ''),
});

const isOneLine = matches(/^[^\r\n]*$/, {
  noun: 'a description',
  demand: 'a single line',
  respell: (lines) => [
    lines
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean)
      .join(' '),
  ],
});

const packageFile = (doc: string, file: Partial<FileMeaning>): Schema =>
  text(doc, [notEmpty, ...insidePackage('any').map(specifiedOnly)], {
    file: { rule: fileMissing, consequence: 'the host refuses the package', ...file },
  });

export const schema = (): Schema =>
  object('An application for WEFT OS: a WebAssembly module with a web interface.', {
    package: patch(
      object(
        'What the application is, and what it uses.',
        {
          id: major(
            text(
              "The application's identity, as a reversed domain such as `org.example.clock`. Its folder in a store must have the same name.",
              [isPackageId],
              { aliases: ['identifier', 'app_id'], declares: packageId },
            ),
          ),
          name: patch(text('The name that users see.', [notEmpty, atMost(64, 'bytes of UTF-8')], { role: 'name' })),
          version: patch(text("The application's version.", [specifiedOnly(isVersion('semver'))], { role: 'version' })),
          description: patch(
            optional(text('What the application does.', [isOneLine, atMost(256)].map(specifiedOnly), DESCRIPTION)),
          ),
          author: patch(optional(text('Who makes the application.', [], PERSON_AS_TEXT))),
          capabilities: grants(
            optional(
              list(
                'What the module declares that it uses. The development version of WEFT grants only what is declared.',
                text('A capability.', [isCapability, hasBareDomain], {
                  choices: CAPABILITIES,
                  describe(text) {
                    const capability = capabilityOf(text);
                    return capability && documentChoice(capability);
                  },
                }),
                { aliases: ['permissions'] },
              ),
            ),
          ),
        },
        { aliases: ['app', 'application', 'project', 'wapp'] },
      ),
    ),
    runtime: patch(
      object('The code that the host runs.', {
        module: patch(
          packageFile(
            "The WebAssembly component, built for `wasm32-wasip2`. Today's WEFT always launches `app.wasm`.",
            {
              extensions: ['.wasm'],
              content: { noun: 'WebAssembly', signature: WASM_SIGNATURE },
            },
          ),
        ),
      }),
    ),
    ui: patch(
      object('The interface that the host shows.', {
        entry: patch(
          packageFile('The page that opens first, by convention `ui/index.html`.', {
            extensions: ['.html', '.htm'],
            starter: (site) => page(site.root.at('package', 'name').text ?? ''),
          }),
        ),
        close: patch(
          optional(
            oneOf(
              'Whether the page may hold up the closing of its window. Only the development version of WEFT reads it.',
              'a way to close',
              choicesOf({ immediate: 'The window closes at once.', ask: 'The page may hold it up.' }),
              { default: 'immediate' },
            ),
          ),
        ),
      }),
    ),
  });
