import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useWall } from '../wall/store.ts';
import { EntryView } from './entry.tsx';
import { follower } from './follower.ts';

/** What has been said since the question at the head of the screen was put. */
export function Scroll(): ReactNode {
  const entries = useWall((wall) => wall.entries);
  const matter = useWall((wall) => wall.matter);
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

  const first = Math.max(
    0,
    entries.findLastIndex(({ id }) => id === matter?.id),
  );
  return (
    <div className="scroll-frame">
      <div ref={page} className="scroll" role="log">
        {entries.slice(first).map((entry) => (
          <EntryView key={entry.id} entry={entry} />
        ))}
      </div>
    </div>
  );
}
