import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import {
  AWKWARD_NAME,
  AWKWARD_TEXT,
  HUGE,
  MARKED_TEXT,
  MEDIUM,
  sampleBinaryString,
  sampleBlob,
  sampleContent,
} from '../kit/samples.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { blobOf, urlFor, skipInProfile } from './common.ts';
import { load } from './load.ts';

const options: CaseOptions = {
  spec: 'https://html.spec.whatwg.org/multipage/links.html#downloading-resources',
  needs: ['document', 'downloads', 'typed-arrays'],
};

/** An engine that ignores `download` still saves this type, so the case fails without a wait. */
const OCTETS = 'application/octet-stream';

function linkTo(t: CaseContext, href: string, name: string): HTMLAnchorElement {
  const link = document.createElement('a');
  // Without the attribute, a click would take the page away.
  t.ok('download' in link, 'links have `download`');
  link.href = href;
  link.download = name;
  link.appendChild(document.createElement('b')).textContent = name;
  return link;
}

async function urlOf(t: CaseContext, text: string): Promise<string> {
  const url = URL.createObjectURL(new Blob([text], { type: OCTETS }));
  t.equal(await load(url), text, 'the URL loads');
  return url;
}

function attach(t: CaseContext, link: HTMLAnchorElement): HTMLElement {
  const parent = document.body.appendChild(document.createElement('p'));
  t.cleanUp(() => document.body.removeChild(parent));
  parent.appendChild(link);
  return parent;
}

async function expectFile(t: CaseContext, name: string, text: string): Promise<void> {
  t.equal(await t.host.downloads(1), [{ name, bytes: utf8(text) }]);
}

defineCase('anchor.download/saves-from-a-detached-link', options, async (t) => {
  linkTo(t, await urlOf(t, 'é'), 'detached.txt').click();
  await expectFile(t, 'detached.txt', 'é');
});

defineCase('anchor.download/saves-a-data-url', options, async (t) => {
  const link = linkTo(t, `data:${OCTETS},%C3%A9`, 'data.txt');
  attach(t, link).addEventListener('click', (event) => event.stopPropagation(), false);
  link.click();
  await expectFile(t, 'data.txt', 'é');
});

defineCase('anchor.download/heeds-the-listeners', options, async (t) => {
  const cancelled = linkTo(t, await urlOf(t, 'no'), 'cancelled.txt');
  attach(t, cancelled).addEventListener('click', (event) => event.preventDefault(), false);
  cancelled.click();

  const filled = linkTo(t, '#', 'filled.txt');
  attach(t, filled);
  const late = await urlOf(t, 'late');
  filled.onclick = () => (filled.href = late);
  filled.click();
  await expectFile(t, 'filled.txt', 'late');
});

defineCase(
  'anchor.download/saves-when-a-person-clicks',
  { ...options, needs: options.needs!.concat('trusted-click') },
  async (t) => {
    const link = linkTo(t, await urlOf(t, 'clicked'), 'person.txt');
    attach(t, link);
    await t.host.click(link.firstElementChild!);
    await expectFile(t, 'person.txt', 'clicked');
  },
);

defineCase('anchor.download/saves-a-large-blob-revoked-at-once', options, async (t) => {
  const link = linkTo(t, await urlOf(t, 'the engine loads such a URL'), 'large.bin');
  link.href = URL.createObjectURL(sampleBlob(HUGE, OCTETS));
  link.click();
  URL.revokeObjectURL(link.href);
  const [saved] = await t.host.downloads(1, { hash: true });
  t.equal(saved, { name: 'large.bin', ...(await t.host.hash(sampleContent(HUGE))) });
});

defineCase('anchor.download/saves-twice-under-the-name-of-the-moment', options, async (t) => {
  const link = linkTo(t, await urlOf(t, AWKWARD_TEXT), 'first.txt');
  link.click();
  await expectFile(t, 'first.txt', AWKWARD_TEXT);
  link.setAttribute('download', AWKWARD_NAME);
  link.click();
  const [second] = await t.host.downloads(1);
  // Firefox replaces the percent sign, as the standard allows.
  t.equal([second!.name.replace('_', '%'), second!.bytes], [AWKWARD_NAME, utf8(AWKWARD_TEXT)]);
  t.equal(await load(link.href), AWKWARD_TEXT, 'what the URL gives afterwards');
});

defineCase('anchor.download/saves-a-long-base64-url-on-a-dispatched-click', options, async (t) => {
  const link = linkTo(t, `data:${OCTETS};base64,${btoa(sampleBinaryString(MEDIUM))}`, 'long.bin');
  attach(t, link);
  const click = document.createEvent('MouseEvents');
  click.initEvent('click', true, true);
  link.dispatchEvent(click);
  const [saved] = await t.host.downloads(1, { hash: true });
  t.equal(saved, { name: 'long.bin', ...(await t.host.hash(sampleContent(MEDIUM))) });
});

// Download helpers often alter text: they add or drop a byte-order mark, or convert line ends.
defineCase('anchor.download/changes-no-byte-of-any-type', options, async (t) => {
  if (!('msSaveBlob' in navigator)) skipInProfile(t);
  const bytes = utf8('a\nb\r\nc\ré ').concat(0xff, 0, 10);
  const files = [
    { name: 'a.csv', type: 'text/csv;charset=utf-8', bytes },
    { name: 'b.json', type: 'application/json', bytes },
    { name: 'c.txt', type: 'text/plain', bytes },
    { name: 'd.csv', type: 'text/csv;charset=utf-8', bytes: utf8(MARKED_TEXT) },
    { name: 'e.txt', type: 'text/plain', bytes: [0xff, 0xfe, 97, 0] },
  ];
  await urlOf(t, 'the engine loads such a URL');
  for (const { name, type, bytes } of files) {
    // A File's own name gives way to the attribute.
    const url = urlFor(t, new File([blobOf(bytes)], 'own.bin', { type }));
    const link = linkTo(t, url, name);
    link.click();
    t.equal(await t.host.downloads(1), [{ name, bytes }]);
    t.equal([link.href, link.download, link.parentNode], [url, name, null], 'the link afterwards');
  }
});
