/** The property of a window that holds the globals which its profile removed or replaced. */
export const LENT_GLOBALS = '__blobwrightLent';

/** The `sourceURL` of the scripts that may use what a profile removed: Playwright's and ours. */
export const LENT_SCRIPT = 'blobwright-test-script';
