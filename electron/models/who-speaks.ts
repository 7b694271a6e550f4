import type { Member } from './member.ts';
import { AUTO, KINDS } from './providers/catalogue.ts';

export interface Voices {
  /** For the operator: who is speaking, and why. */
  sentence: string;
  /** For visitors, while the built-in agents stand in for a model. */
  notice: string | null;
}

function titleOf({ name, target }: Member): string {
  const host = target.kind === 'compatible' ? target.provider : KINDS[target.kind].label;
  return `${name} (${host})`;
}

/** `seats` holds each agent's models, in order of preference. */
export function describeVoices(seats: readonly (readonly Member[])[]): Voices {
  if (seats.every((members) => members.length === 0))
    return { sentence: 'The built-in agents are speaking, as the settings ask.', notice: null };

  const speakers = seats.map((members) => members.find((member) => !member.isResting));
  const models = [...new Set(speakers)].filter((member) => member !== undefined);
  const passedOver = seats.map(([first]) => first).find((first) => first?.isResting);
  if (!passedOver && models.some(({ name }) => name === AUTO))
    return { sentence: 'Looking for a model in Ollama.', notice: null };

  const titles = models.map(titleOf);
  const builtIn = speakers.includes(undefined);
  if (builtIn) titles.push(titles.length > 0 ? 'the built-in agents' : 'The built-in agents');
  const verb = builtIn || titles.length > 1 ? 'are' : 'is';
  const who = `${new Intl.ListFormat('en-GB').format(titles)} ${verb} speaking`;
  const chosen = models.some(({ target }) => target.model === AUTO);
  const why = chosen ? ', chosen from the installed models' : ', as the settings ask';
  const standingIn = seats.some((members, at) => members.length > 0 && !speakers[at]);
  return {
    sentence: passedOver ? `${who}: ${passedOver.health.detail}` : `${who}${why}.`,
    notice: standingIn ? 'Built-in agents are standing in for the language model.' : null,
  };
}
