import type { Adoption } from '../../core/adoption';

// The starter itself reads the name and the scheme from the Tauri configuration.

/** A descriptor's `version` is that of the format, so the project's is not taken. */
export const adoption: Adoption = { identity: ['id'], facts: { description: ['description'] } };
