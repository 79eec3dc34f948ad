// The page that a visiting browser stays on. It shows the runner's pages in a frame, one by one.
import { after } from '../harness/natives.ts';
import { post, postLastWord } from '../harness/post.ts';

/** What the runner wants the visitor to see. */
export interface VisitState {
  status: string;
  /** The URL of the page that is to run. */
  page?: string;
  finished?: boolean;
}

const POLL = 100;

const element = (id: string): HTMLElement => document.getElementById(id)!;
let shownPage: string | undefined;

function show({ status, page, finished }: VisitState): void {
  element('status').textContent = status;
  element('report').style.display = finished ? 'block' : 'none';
  if (page === shownPage) return;
  shownPage = page;
  element('stage').innerHTML = '';
  if (!page) return;
  const frame = document.createElement('iframe');
  frame.title = 'The running cases';
  frame.src = page;
  element('stage').appendChild(frame);
}

function follow(base: string): void {
  post<VisitState>(base + 'state', {}).then(
    (state) => {
      show(state);
      if (!state.finished) after(POLL, () => follow(base));
    },
    () => show({ status: 'The runner has stopped.' }),
  );
}

// A visit begins with a post, so that a link preview that fetches the URL starts none.
void post<{ base?: string; error?: string }>(location.pathname.replace(/\/?$/, '/visit'), {}).then(
  ({ base, error }) => {
    if (!base) return show({ status: error! });
    element('report').setAttribute('href', base + 'report.html');
    addEventListener('pagehide', () => postLastWord(base + 'left'));
    follow(base);
  },
);
