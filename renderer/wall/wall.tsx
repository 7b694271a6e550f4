import { useLayoutEffect, useState, type ReactNode } from 'react';
import { SCREENS, type Screen } from '../../shared/protocol/wall.ts';
import { Dictionary } from '../dictionary/dictionary.tsx';
import { Glyphs } from '../glyphs/glyphs.tsx';
import { Transcript } from '../transcript/transcript.tsx';
import { useHandheld } from './media.ts';
import { Page } from './page.tsx';
import { useHasView } from './store.ts';
import { SCREEN_NAMES } from './wording.ts';

const CONTENTS: Record<Screen, ReactNode> = {
  transcript: <Transcript />,
  glyphs: <Glyphs />,
  dictionary: <Dictionary />,
};

/** One screen if it is named. Otherwise all three, or on a phone whichever the visitor picks. */
export function Wall({ only }: { only: Screen | undefined }): ReactNode {
  const hasView = useHasView();
  const handheld = useHandheld();
  const [picked, pick] = useState<Screen>(only ?? 'transcript');
  // The first picture comes whole: a screen that has been dark should not also fade in.
  useLayoutEffect(() => document.getAnimations().forEach((each) => each.finish()), [hasView]);
  const shown = only || handheld ? [picked] : SCREENS;
  return (
    <div className="wall" data-panes={shown.length} data-handheld={handheld || undefined}>
      {hasView ? (
        shown.map((screen) => (
          <Page key={screen} screen={screen}>
            {CONTENTS[screen]}
          </Page>
        ))
      ) : (
        <p className="waiting">{document.title}</p>
      )}
      {handheld && (
        <nav className="switch">
          {SCREENS.map((screen) => (
            <button key={screen} aria-pressed={screen === picked} onClick={() => pick(screen)}>
              {SCREEN_NAMES[screen].replace('The ', '')}
            </button>
          ))}
          <a href="/phone">look up</a>
        </nav>
      )}
    </div>
  );
}
