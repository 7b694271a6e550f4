import { isOpenAt, weekTimeOf } from '../../shared/protocol/hours.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { Clock } from '../support/clock.ts';

interface HoursWatch {
  isOpen(): boolean;
  stop(): void;
}

interface Options {
  settings: Pick<SettingsStore, 'current' | 'onChange'>;
  clock: Clock;
  /** Called when the show opens or closes, and not at the start. */
  onChange: (open: boolean) => void;
}

/** Looks at the local time every second: a timer set for closing time would miss a jump or a sleep. */
export function watchHours({ settings, clock, onChange }: Options): HoursWatch {
  const isOpenNow = (): boolean =>
    isOpenAt(settings.current().hours, weekTimeOf(new Date(clock.now())));

  let open = isOpenNow();
  function look(): void {
    if (open === isOpenNow()) return;
    open = !open;
    onChange(open);
  }

  // This timer is what keeps a closed show's process alive until it opens.
  const timer = setInterval(look, 1000);
  const stopListening = settings.onChange(look);
  return {
    isOpen: () => open,
    stop() {
      clearInterval(timer);
      stopListening();
    },
  };
}
