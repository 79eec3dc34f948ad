import { isUtf8 } from 'node:buffer';
import type { ProfileName } from '../../profiles/index.ts';
import { driveChromium } from '../chromium/index.ts';
import { lendBuiltIns } from '../chromium/lend.ts';
import type { Wire } from '../chromium/wire.ts';
import type { DriverOptions } from '../driver.ts';
import { pageModule } from '../page-scripts.ts';
import type { OpenPlace } from '../place.ts';
import { applyConditionalComments } from './conditional-comments.ts';
import { checkScriptsIn } from './html-scripts.ts';
import { syntaxCheckFor, type SyntaxCheck } from './old-syntax.ts';

interface PausedResponse {
  requestId: string;
  request: { url: string };
  resourceType: string;
  responseStatusCode?: number;
  responseHeaders?: { name: string; value: string }[];
}

/** Looks at each page and script on its way in. Only one that is too new is changed. */
async function refuseNewSyntax(
  wire: Wire,
  profile: ProfileName,
  syntax: SyntaxCheck,
): Promise<void> {
  async function checkedBody(response: PausedResponse): Promise<string | undefined> {
    const { requestId, request, responseStatusCode = 300, responseHeaders = [] } = response;
    const header = (wanted: string): string =>
      responseHeaders.find(({ name }) => name.toLowerCase() === wanted)?.value ?? '';
    const isScript = response.resourceType === 'Script';
    const isPage =
      /html/.test(header('content-type')) && !/^attachment/.test(header('content-disposition'));
    if (responseStatusCode >= 300 && responseStatusCode < 400) return undefined;
    if (isScript ? /json/.test(header('content-type')) : !isPage) return undefined;

    const { body, base64Encoded } = await wire.call('Fetch.getResponseBody', { requestId });
    const bytes = Buffer.from(body, base64Encoded ? 'base64' : 'utf8');
    // In Latin-1, any other encoding survives the round trip.
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    const source = bytes.toString(encoding);
    const checked = isScript
      ? syntax.check(source, request.url)
      : checkScriptsIn(
          profile === 'ie9' ? applyConditionalComments(source) : source,
          request.url,
          syntax,
        );
    return checked === source ? undefined : Buffer.from(checked, encoding).toString('base64');
  }

  async function pass(response: PausedResponse): Promise<void> {
    const { requestId, responseStatusCode: responseCode, responseHeaders } = response;
    const body = await checkedBody(response).catch(() => undefined);
    if (!body) await wire.call('Fetch.continueRequest', { requestId });
    else
      await wire.call('Fetch.fulfillRequest', { requestId, responseCode, responseHeaders, body });
  }

  // Playwright's own `route` pauses requests in each page's session, and this in the browser's.
  wire.onEvent('Fetch.requestPaused', (response, session) => {
    if (session) return true;
    // Its page may close meanwhile.
    pass(response as PausedResponse).catch(() => {});
    return false;
  });
  const patterns = ['Document', 'Script'].map((resourceType) => ({
    resourceType,
    requestStage: 'Response',
  }));
  await wire.call('Fetch.enable', { patterns });
}

/** Starts a Chromium whose pages behave like an old browser's. */
export async function emulate(profile: ProfileName, options: DriverOptions): Promise<OpenPlace> {
  const syntax = syntaxCheckFor(profile);
  const driven = await driveChromium(options, async ({ wire }) => {
    lendBuiltIns(wire);
    if (syntax) await refuseNewSyntax(wire, profile, syntax);
  });
  const apply = `${pageModule('profiles', 'blobwrightProfiles')}.applyBesideTests('${profile}')`;
  const newContext = driven.browser.newContext.bind(driven.browser);
  driven.browser.newContext = async (own) => {
    const context = await newContext(own);
    await context.addInitScript(apply);
    return context;
  };
  return { ...driven, name: profile, profile, syntax };
}
