// Runs on whatever Node the user has, so it keeps to old syntax.

export const MINIMUM_NODE = '24.11';

/**
 * @param {string} version As in `process.versions.node`.
 * @returns {boolean}
 */
export function isSupportedNode(version) {
  return version.localeCompare(MINIMUM_NODE, 'en', { numeric: true }) >= 0;
}
