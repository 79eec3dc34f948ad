import { expect as playwrightsExpect } from '@playwright/test';
import { withWebKitsBaseURL } from './webkit/expect.ts';

export const expect: typeof playwrightsExpect = withWebKitsBaseURL(playwrightsExpect);
export type { Downloads } from './downloads.ts';
export type { ChooseFiles, TestFiles } from './files.ts';
export type { LiveObjectURL, ObjectURLs } from './object-urls.ts';
export { projects, type ProjectsOptions } from './projects.ts';
export { test, type FileFixtures } from './test.ts';
