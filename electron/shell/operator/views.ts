import { SEATS } from '../../../shared/protocol/cast.ts';
import type { Everyday, Strikable } from '../../../shared/protocol/desk.ts';
import { providersOf } from '../../../shared/protocol/settings.ts';
import type { WallState } from '../../../shared/protocol/wall.ts';
import { KINDS } from '../../models/providers/catalogue.ts';
import type { SettingsStore } from '../../settings/store.ts';

export function everydayOf(store: SettingsStore): Everyday {
  const settings = store.current();
  return {
    wordsPerMinute: settings.wall.words_per_minute,
    exchanges: settings.conversation.exchanges,
    models: settings.models.default,
    agentModels: Object.fromEntries(SEATS.map((seat) => [seat, settings.agents[seat]?.models])),
    hours: settings.hours,
    ollamaAddress: settings.providers.ollama?.address ?? '',
    providers: [...providersOf(settings)].map(([id, kind]) => ({
      id,
      name: id === kind && kind !== 'compatible' ? KINDS[kind].label : id,
      kind,
      hasKey: store.key(id) !== undefined,
    })),
    alertAfterMinutes: settings.alerts.webhook ? settings.alerts.after_minutes : null,
  };
}

export function strikableOf({ language, entries }: WallState): Strikable {
  return {
    words: language.words
      .map(({ id, spelling, gloss, glyph }) => ({ id, spelling, gloss, glyph }))
      .reverse(),
    turns: entries
      .filter((entry) => entry.kind === 'turn')
      .map(({ id, speaker, pieces }) => ({
        id,
        speaker: speaker.speaker,
        text: pieces.map((piece) => (piece.opens ? ' ' : '') + piece.text).join(''),
      }))
      .reverse(),
  };
}
