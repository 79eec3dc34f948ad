import type { BrowserContext, Frame, TestInfoError, WebError } from '@playwright/test';
import { within } from '../engines/waiting.ts';
import type { SyntaxCheck } from './profile/old-syntax.ts';
import { placeIn } from './source-places.ts';

/** Something that went wrong in a page, which may be why a test failed. */
export interface Cause {
  text: string;
  stack?: string;
}

const MOST_CAUSES = 5;
/** A page that hangs gives no clues. */
const CLUE_LIMIT = 2000;

function causeOf(webError: WebError): Cause {
  const { name, message, stack } = webError.error();
  const { url, line, column } = webError.location();
  return {
    text: `The page threw ${name ? `${name}: ` : ''}${message}`,
    stack: `${stack?.replace(message, '')}\n${url}:${line + 1}:${column + 1}`,
  };
}

/** What a profile or `objectURLs` saw go wrong without an error. */
function cluesIn(frame: Frame): Promise<Cause[]> {
  const clues = frame.evaluate<Cause[]>('document.__blobwrightClues || []');
  return within(CLUE_LIMIT, '', clues).catch(() => []);
}

async function describe({ text, stack = '' }: Cause): Promise<string> {
  const place = await placeIn(stack);
  return place ? `${text} (at ${place})` : text;
}

/** Collects a context's uncaught errors. `lead` puts them before the message of a failure. */
export function watchForCauses(
  context: BrowserContext,
  syntax: SyntaxCheck | undefined,
): { lead(failure: TestInfoError): Promise<void> } {
  const thrown: Cause[] = [];
  context.on('weberror', (error) => thrown.push(causeOf(error)));
  if (syntax) context.on('console', (message) => thrown.push(...syntax.blockedIn(message.text())));

  return {
    async lead(failure) {
      const frames = context.pages().flatMap((page) => page.frames());
      const clues = (await Promise.all(frames.map(cluesIn))).flat();
      const causes = [...thrown.map((cause) => syntax?.explain(cause) ?? cause), ...clues];
      const lines = [...new Set(await Promise.all(causes.map(describe)))];
      if (!lines.length) return;
      const more = lines.splice(MOST_CAUSES).length;
      const lead = `${[...lines, ...(more ? [`…and ${more} more`] : [])].join('\n')}\n\n`;
      failure.message = lead + (failure.message ?? failure.value);
      failure.stack &&= lead + failure.stack;
    },
  };
}
