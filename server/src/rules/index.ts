import type { Rule } from '../core/rule';
import { archiveRule } from './archive';
import { assetMissing } from './asset-missing';
import { duplicateItem } from './duplicate-item';
import { duplicateKey } from './duplicate-key';
import { duplicateName } from './duplicate-name';
import { duplicatePackage } from './duplicate-package';
import { encoding } from './encoding';
import { fileMissing } from './file-missing';
import { fileType } from './file-type';
import { invalidFormat } from './invalid-format';
import { invalidValue } from './invalid-value';
import { license } from './license';
import { missingField } from './missing-field';
import { pathEscape } from './path-escape';
import { permissionMissing } from './permission-missing';
import { recommendedField } from './recommended-field';
import { reservedName } from './reserved-name';
import { secretKey } from './secret-key';
import { semver } from './semver';
import { semverAdvised } from './semver-advised';
import { syntax } from './syntax';
import { tooLarge } from './too-large';
import { tooLong } from './too-long';
import { unknownField } from './unknown-field';
import { unknownName } from './unknown-name';
import { unknownPermission } from './unknown-permission';
import { unreadable } from './unreadable';
import { unsupportedVersion } from './unsupported-version';
import { versionRange } from './version-range';
import { wrongType } from './wrong-type';

/** The rules that every format is checked by. */
export const commonRules: readonly Rule[] = [
  syntax,
  encoding,
  tooLarge,
  duplicateKey,
  missingField,
  wrongType,
  unknownField,
  invalidValue,
  invalidFormat,
  tooLong,
  duplicateName,
  duplicateItem,
  semver,
  semverAdvised,
  versionRange,
  unsupportedVersion,
  reservedName,
  unknownPermission,
  unknownName,
  license,
  recommendedField,
  pathEscape,
  fileMissing,
  assetMissing,
  fileType,
  permissionMissing,
  secretKey,
  unreadable,
  duplicatePackage,
  archiveRule,
];
