import { ease, tween } from '../ink/motion.ts';

const GLIDE_MILLISECONDS = 900;
/** The writing moves up when it passes this share of the page, which leaves one line free. */
const LOWEST = 0.94;
/** A long speech is cut rather than leave the page emptier than this. */
const EMPTIEST = 0.6;
/** In lines. */
const SHORTEST_TAIL = 2.5;

const bottomOf = (element: HTMLElement): number => element.offsetTop + element.offsetHeight;

/** Where the page should begin: at a whole entry, or in a long speech at a whole line. */
function restingPlace(page: HTMLElement, end: number): number {
  const height = page.clientHeight;
  if (end <= height * LOWEST) return 0;
  const least = end - height * LOWEST;
  const entries = [...page.querySelectorAll<HTMLElement>('.entry')];
  const whole = entries.find(({ offsetTop }) => offsetTop >= least)?.offsetTop;
  if (whole !== undefined && end - whole >= height * EMPTIEST) return whole;

  const target = end - (height * (LOWEST + EMPTIEST)) / 2;
  const paragraphs = [...page.querySelectorAll<HTMLElement>('.speech p')];
  const cut = paragraphs.find((paragraph) => bottomOf(paragraph) > target);
  if (!cut) return whole ?? least;
  const line = parseFloat(getComputedStyle(cut).lineHeight);
  const top = cut.offsetTop + Math.max(0, Math.floor((target - cut.offsetTop) / line)) * line;
  // A shorter tail would leave no room for its speaker's name.
  return whole !== undefined && whole - top < SHORTEST_TAIL * line ? whole : top;
}

/** Keeps the newest line in sight. The page stays still, and now and then glides up. */
export function follower(page: HTMLElement): { follow: () => void; stop: () => void } {
  let mark: { element: HTMLElement; top: number } | undefined;
  let [from, to] = [0, 0];
  let stop = (): void => undefined;

  function follow(): void {
    const last = page.lastElementChild;
    if (!(last instanceof HTMLElement)) return;
    const continues = mark?.element.isConnected === true;
    // An entry dropped from the top must not move those in sight.
    const moved = mark && continues ? mark.element.offsetTop - mark.top : 0;
    if (moved !== 0)
      [from, to, page.scrollTop] = [from + moved, to + moved, page.scrollTop + moved];
    mark = { element: last, top: last.offsetTop };

    const [end, height] = [bottomOf(last), page.clientHeight];
    if (continues && end - to <= height * LOWEST && end > to) return;
    stop();
    [from, to] = [page.scrollTop, restingPlace(page, end)];
    if (!continues || Math.abs(to - from) > height) page.scrollTop = to;
    else stop = tween(GLIDE_MILLISECONDS, (t) => (page.scrollTop = from + (to - from) * ease(t)));
  }

  return { follow, stop: () => stop() };
}
