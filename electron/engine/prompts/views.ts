import type { Agenda } from '../../../shared/language/agenda.ts';
import type { Language } from '../../../shared/language/language.ts';
import type { Layer } from '../../../shared/language/layers.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../shared/language/word.ts';
import { MOODS, type Mood } from '../../../shared/protocol/cast.ts';
import type { Random } from '../../../shared/random.ts';
import { LETTERS } from '../../models/builtin/situation.ts';
import type { Message } from '../../models/model.ts';
import type { Agent } from '../cast.ts';
import { clip, oneLine } from '../clip.ts';
import type { View } from './templates.ts';

const MAX_GLOSSARY = 500;
const MAX_OPTION = 420;

/** What does not change within a step goes in the system message, and what does comes last. */
export function messagesOf(stable: readonly string[], changing: readonly string[]): Message[] {
  const join = (parts: readonly string[]): string => parts.filter(Boolean).join('\n\n');
  return [
    { role: 'system', content: join(stable) },
    { role: 'user', content: join(changing) },
  ];
}

export function agentView(agent: Agent, allowed: readonly Mood[]): View {
  return {
    name: agent.name,
    temperament: agent.temperament,
    mood: agent.mood,
    moods: allowed.join(', '),
    ...Object.fromEntries(MOODS.map((mood) => [mood, mood === agent.mood])),
  };
}

export function lettered(items: readonly string[]): string {
  return items.map((item, at) => `${LETTERS[at] ?? ''}. ${item}`).join('\n');
}

export function optionsOf({ options }: Agenda<Layer>): string {
  const described = options.map(({ name, preview, merits, drawbacks }) => {
    const examples = preview.examples.slice(0, 2).map(({ before, after }) => {
      return before === '' ? after : `${before} → ${after}`;
    });
    const lines = [
      clip(`${preview.summary} (${name})`, 160),
      ...merits.slice(0, 1).map((merit) => `For: ${merit}.`),
      ...drawbacks.slice(0, 1).map((drawback) => `Against: ${drawback}.`),
      ...(examples.length > 0 ? [`Example: ${examples.join('; ')}`] : []),
    ];
    return clip(lines.join('\n   '), MAX_OPTION);
  });
  return lettered(described);
}

export function entryOf(word: Word): string {
  return `\`${spell(word.form)}\` (${word.class}): ${clip(oneLine(word.definition), 100)}`;
}

/** The words at issue and a changing sample of the rest: a whole lexicon would swamp the prompt. */
export function glossaryOf(language: Language, wordIds: readonly string[], random: Random): string {
  const atIssue = language.words.filter(({ id }) => wordIds.includes(id));
  const sample = Array.from({ length: 40 }, () => random.pick(language.words));
  const entries = [...new Set([...atIssue, ...sample])].map(
    ({ form, glosses }) => `\`${spell(form)}\` ${glosses[0]}`,
  );
  return clip(entries.join('\n'), MAX_GLOSSARY).replaceAll('\n', ', ');
}

/** Shortens the longest lines first, so that every section and the closing note survive. */
export function abridge(specification: string, limit: number): string {
  const lines = specification.split('\n').filter((line) => line.trim() !== '');
  for (let width = 640; width > 80; width *= 0.8) {
    const text = lines.map((line) => clip(line, Math.round(width))).join('\n');
    if (text.length <= limit) return text;
  }
  const ending = clip(lines.at(-1) ?? '', 300);
  const body = lines.slice(0, -1).map((line) => clip(line, 120));
  return `${clip(body.join('\n'), limit - ending.length - 1)}\n${ending}`;
}
