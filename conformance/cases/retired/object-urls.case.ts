import type { RetiredURL } from 'blobwright/retired';
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { pixel } from '../kit/samples.ts';
import { needing } from './common.ts';

type Registry = typeof URL & { getFromObjectURL(url: string): unknown };

const lookUp = (url: string): unknown => (URL as Registry).getFromObjectURL(url);
const oneTimeURL = (blob: Blob): string =>
  (URL as RetiredURL).createObjectURL(blob, { oneTimeOnly: true });

const withImages = needing('document', 'typed-arrays', 'rendering');

defineCase(
  'retired.webkit-url/makes-and-revokes-urls',
  { ...needing('typed-arrays'), alsoInWorker: true },
  (t) => {
    const url = webkitURL.createObjectURL(new Blob(['a']));
    t.equal(url.slice(0, 5), 'blob:');
    webkitURL.revokeObjectURL(url);
  },
);

defineCase('retired.one-time-only/serves-one-image', withImages, async (t) => {
  const url = oneTimeURL(pixel());
  const [first, second] = [new Image(), new Image()];
  first.src = url;
  second.src = url;
  const outcomes = [firstOf(first, 'load', 'error'), firstOf(second, 'load', 'error')];
  t.equal([await outcomes[0], await outcomes[1]], ['load', 'error']);
  t.equal([first.src, first.width, lookUp(url)], [url, 1, undefined]);
});

defineCase('retired.one-time-only/is-revoked-after-markup-loads', withImages, async (t) => {
  const url = oneTimeURL(pixel());
  const holder = document.body.appendChild(document.createElement('p'));
  t.cleanUp(() => document.body.removeChild(holder));
  holder.innerHTML = `<img src="${url}">`;
  t.equal(await firstOf(holder.firstChild!, 'load', 'error'), 'load');
  t.equal(lookUp(url), undefined);
});

defineCase('retired.one-time-only/serves-one-request', withImages, async (t) => {
  const url = oneTimeURL(new Blob(['once']));
  const request = async (): Promise<string> => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', url);
    xhr.send();
    return (await firstOf(xhr, 'load', 'error')) + xhr.responseText;
  };
  t.equal([await request(), await request()], ['loadonce', 'error']);
});

defineCase(
  'retired.media-stream-url/plays-and-is-found-again',
  needing('document', 'rendering', 'media-stream'),
  async (t) => {
    const canvas = document.createElement('canvas');
    const video = document.body.appendChild(document.createElement('video'));
    const context = canvas.getContext('2d')!;
    const stream = canvas.captureStream();
    const painter = setInterval(() => context.fillRect(0, 0, 9, 9), 10);
    t.cleanUp(() => {
      clearInterval(painter);
      document.body.removeChild(video);
    });

    const url = (URL as RetiredURL).createObjectURL(stream);
    video.muted = video.autoplay = true;
    video.src = url;
    t.equal(await firstOf(video, 'playing', 'error'), 'playing');
    // Firefox 68 starts to play before it knows the size.
    if (!video.videoWidth) await firstOf(video, 'resize');
    t.equal([video.src, video.videoWidth], [url, canvas.width]);
    t.equal(lookUp(video.src), stream);

    URL.revokeObjectURL(url);
    video.src = '';
    t.equal([lookUp(url), video.srcObject], [undefined, null]);
  },
);
