import { defineCase } from '../kit/define.ts';
import { about, HTML, urlFor, skipInProfile } from './common.ts';
import { CONSUMERS } from './consumers.ts';
import { load } from './load.ts';

CONSUMERS.forEach((consumer) => {
  const { name, section, needs = ['rendering'], content, loads, failsSilently } = consumer;
  const options = about(HTML + section, 'document', ...needs);

  defineCase(`url.object-urls/is-${name}-source`, options, async (t) => {
    if (!consumer.emulated) skipInProfile(t);
    const url = urlFor(t, content());
    t.ok(await load(url), 'a request loads the URL');
    t.ok(await loads({ t, url, byAttribute: false }), 'it loads');
    t.ok(await loads({ t, url, byAttribute: true }), 'it loads a second time');
    // PhantomJS 1.9 fires no error event for a worker either.
    if (failsSilently || t.engine === 'phantom19') return;

    // A new URL, since the first may be in a cache.
    const revoked = urlFor(t, content());
    URL.revokeObjectURL(revoked);
    t.ok(!(await loads({ t, url: revoked, byAttribute: false })), 'a revoked URL does not load');
  });
});
