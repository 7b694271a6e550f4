import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { MAX_ENTRIES } from '../../shared/protocol/reducer.ts';
import { ease, tween } from '../ink/motion.ts';
import { useWall } from '../wall/store.ts';
import { EntryView } from './entry.tsx';
import { Programme } from './programme.tsx';

const GLIDE_MILLISECONDS = 900;
/** The writing moves up when it passes the first of these shares of the page, to the second. */
const LOWEST = 0.94;
const RESTING = 0.83;

/** Keeps the newest line in sight. The page stays still, and now and then glides up a few lines. */
function follower(page: HTMLElement): { follow: () => void; stop: () => void } {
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

    const [end, height] = [last.offsetTop + last.offsetHeight, page.clientHeight];
    if (continues && end - to <= height * LOWEST && end > to) return;
    stop();
    [from, to] = [page.scrollTop, end <= height * LOWEST ? 0 : end - height * RESTING];
    if (!continues || Math.abs(to - from) > height * RESTING) page.scrollTop = to;
    else stop = tween(GLIDE_MILLISECONDS, (t) => (page.scrollTop = from + (to - from) * ease(t)));
  }

  return { follow, stop: () => stop() };
}

export function Scroll(): ReactNode {
  const entries = useWall((wall) => wall.entries);
  const page = useRef<HTMLDivElement>(null);
  const follow = useRef<() => void>(null);

  useLayoutEffect(() => {
    if (!page.current) return;
    const following = follower(page.current);
    follow.current = following.follow;
    const resizing = new ResizeObserver(following.follow);
    resizing.observe(page.current);
    return () => {
      resizing.disconnect();
      following.stop();
    };
  }, []);
  useLayoutEffect(() => follow.current?.(), [entries]);

  return (
    <div className="scroll-frame">
      <div ref={page} className="scroll" role="log">
        {entries.length < MAX_ENTRIES && <Programme />}
        {entries.map((entry) => (
          <EntryView key={entry.id} entry={entry} />
        ))}
      </div>
    </div>
  );
}
