import deprecatedIds from 'spdx-license-ids/deprecated.json';
import currentIds from 'spdx-license-ids/index.json';

export const licenseIds: readonly string[] = currentIds;

const allIds = new Set([...currentIds, ...deprecatedIds]);

export const isLicenseId = (text: string): boolean => allIds.has(text);
