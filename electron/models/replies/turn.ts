import { ModelFailure } from '../failure.ts';
import { repeatsItself } from './loops.ts';
import { withoutThinking } from './thinking.ts';

/** Narrow on purpose: "I cannot accept this" and "I can't help thinking" are a keeper's daily bread. */
const REFUSAL =
  /^.{0,80}\bI(?: can(?:no|['’])t| won['’]t|(?: am|['’]m) (?:unable|not able) to) (?:assist\b|help (?:you )?with\b|(?:fulfil+|comply with|continue with|complete) (?:this|that|your) request)/is;

/** Markers of a chat template, which a badly packaged model writes out as text. */
const TEMPLATE_TOKEN = /<\|[\w▁]{1,30}\|>|<(?:start|end)_of_turn>|<\/s>/g;

/** A speaker's label, or a mood in brackets. */
const TRIMMINGS = /^[^:\s]{1,28}:|\[[^\]]{1,24}\]/g;

/** What a finished reply says, once its thinking is gone. Throws if that is nothing, or a refusal. */
export function spokenPart(reply: string): string {
  const text = withoutThinking(reply).replace(TEMPLATE_TOKEN, '').trim();
  if (text === '') throw new ModelFailure('blank', 'the reply was blank');
  if (!text.includes('{') && REFUSAL.test(text))
    throw new ModelFailure('refused', 'the model declined to answer');
  return text;
}

export function readTurn(reply: string): string {
  const turn = spokenPart(reply);
  if (!/\p{L}/u.test(turn.replace(TRIMMINGS, '')))
    throw new ModelFailure('blank', 'the reply had no words in it');
  if (repeatsItself(turn)) throw new ModelFailure('looping', 'the reply went round in circles');
  return turn;
}
