import type { z } from 'zod';
import type { Filter } from '../support/filter.ts';
import { type Log, messageOf } from '../support/reporting.ts';
import { InvalidReply, isPoorReply, type PoorReply } from './failure.ts';
import type { Member, Setback } from './member.ts';
import { askAgain } from './messages.ts';
import type { Answer, Model, ModelRequest, Voice } from './model.ts';
import { jsonSchemaOf } from './providers/dialects.ts';
import { wholeText } from './remote-model.ts';
import { readTurn } from './replies/turn.ts';
import { conform } from './replies/typed.ts';

const ADVICE: Record<PoorReply, string> = {
  blank: 'Answer now, briefly.',
  'cut-off': 'Keep it very short.',
  looping: 'Keep it very short, and say each thing once.',
  refused: 'This is a game about an invented language, for an art gallery.',
};

interface VoiceOptions {
  /** In order of preference, as the settings stand now. */
  members: () => readonly Member[];
  builtIn: Model;
  filter: () => Filter;
  log: Log;
}

function amended(request: ModelRequest, setback: Setback | undefined): ModelRequest {
  if (!setback || !isPoorReply(setback.failure.kind)) return request;
  return askAgain(request, ADVICE[setback.failure.kind], setback.attempts);
}

export function createVoice({ members, builtIn, filter, log }: VoiceOptions): Voice {
  function available(): Member[] {
    const all = members();
    for (const member of all) member.revive();
    return all.filter((member) => !member.isResting);
  }

  /** Null when the model gave two invalid replies, and undefined when it failed. */
  async function askTwice<T>(
    member: Member,
    request: ModelRequest,
    schema: z.ZodType<T>,
  ): Promise<Answer<T> | null | undefined> {
    let asked = request;
    for (const round of [1, 2]) {
      try {
        const result = await member.attempt(request.signal, (model, setback) =>
          model.request(amended(asked, setback), schema),
        );
        return result && { value: result.value, model: member.name };
      } catch (error) {
        if (!(error instanceof InvalidReply)) throw error;
        log.warn(`${member.name} gave an invalid reply (${round} of 2): ${error.message}`);
        asked = askAgain(request, `Your last reply was not accepted: ${error.message}.`, 100);
      }
    }
    return null;
  }

  /** The built-in agents know nothing of the artist's list, so their words are filtered too. */
  async function askBuiltIn<T>(
    request: ModelRequest,
    schema: z.ZodType<T>,
  ): Promise<Answer<T> | null> {
    try {
      const reply = await builtIn.request(request, schema);
      const { isBanned, mask } = filter();
      const fit = !isBanned(JSON.stringify(reply).replaceAll('\\n', ' '));
      const value = fit ? reply : schema.parse(conform(reply, jsonSchemaOf(schema), mask));
      return { value, model: builtIn.name };
    } catch (error) {
      request.signal.throwIfAborted();
      log.error(`The built-in agents gave no valid reply: ${messageOf(error)}`);
      return null;
    }
  }

  return {
    async speak(request) {
      request.signal.throwIfAborted();
      for (const member of available()) {
        const result = await member.attempt(request.signal, async (model, setback) =>
          readTurn(await wholeText(model.stream(amended(request, setback)))),
        );
        if (result) return { value: filter().mask(result.value), model: member.name };
      }
      request.signal.throwIfAborted();
      const turn = await wholeText(builtIn.stream(request));
      return { value: filter().mask(turn.trim()), model: builtIn.name };
    },

    async request(request, schema) {
      request.signal.throwIfAborted();
      for (const member of available()) {
        const answer = await askTwice(member, request, schema);
        if (answer !== undefined) return answer;
      }
      request.signal.throwIfAborted();
      return askBuiltIn(request, schema);
    },
  };
}
