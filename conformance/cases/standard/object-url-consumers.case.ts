import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import type { CaseContext } from '../kit/types.ts';
import { about, addElement, HTML, inPage, skipInProfile, skipWithout, urlFor } from './common.ts';
import { ELEMENT_CONSUMERS } from './element-consumers.ts';
import { load } from './load.ts';
import { SCRIPT_CONSUMERS } from './script-consumers.ts';

ELEMENT_CONSUMERS.concat(SCRIPT_CONSUMERS).forEach((consumer) => {
  const {
    name,
    section,
    needs = ['rendering'],
    requires,
    content,
    loads,
    failsSilently,
  } = consumer;
  const options = about(HTML + section, 'document', ...needs);

  async function loadableURL(t: CaseContext, fragment = ''): Promise<string> {
    if (requires) skipWithout(t, requires[0], await requires[1](t));
    const url = urlFor(t, content()) + fragment;
    // This fails at once, where an element might never fire an event.
    t.ok(await load(url), 'a request loads the URL');
    return url;
  }

  defineCase(`url.object-urls/is-${name}-source`, options, async (t) => {
    if (!consumer.emulated) skipInProfile(t);
    const url = await loadableURL(t);
    t.ok(await loads({ t, url, byAttribute: false }), 'it loads');
    t.ok(await loads({ t, url, byAttribute: true }), 'it loads a second time');
  });

  if (!failsSilently) {
    defineCase(`url.object-urls/is-${name}-source-until-revoked`, options, async (t) => {
      if (!consumer.emulated) skipInProfile(t);
      if (t.engine === 'phantom19') t.skip('The engine fires no error event for such a load');
      // Only a request has loaded it, so the element finds it in no cache.
      const url = await loadableURL(t);
      URL.revokeObjectURL(url);
      t.ok(!(await loads({ t, url, byAttribute: false })), 'a revoked URL does not load');
    });
  }

  defineCase(`url.object-urls/is-${name}-source-with-a-fragment`, options, async (t) => {
    skipInProfile(t);
    if (t.engine === 'phantom19') t.skip('A fragment in an object URL crashes the engine');
    const url = await loadableURL(t, '#part');
    t.ok(await loads({ t, url, byAttribute: false }), 'it loads');
  });
});

defineCase(
  'url.object-urls/takes-a-media-source',
  inPage('dfn-createObjectURL', 'media-source'),
  async (t) => {
    skipInProfile(t);
    const source = new MediaSource();
    const video = addElement(t, 'video', { preload: 'auto', src: urlFor(t, source) });
    const outcomes = [firstOf(source, 'sourceopen'), firstOf(video, 'error')];
    t.equal(await Promise.race(outcomes), 'sourceopen');
  },
);
