import type { Message, ModelRequest } from './model.ts';

/** Adds to the last message, so that all before it is still found in the provider's cache. */
export function withPostscript(messages: readonly Message[], postscript: string): Message[] {
  return messages.map((message, at) =>
    at === messages.length - 1
      ? { ...message, content: `${message.content}\n\n${postscript}` }
      : message,
  );
}

/** The same request would get the same reply from a seeded model, so the seed moves on too. */
export function askAgain(request: ModelRequest, note: string, attempt: number): ModelRequest {
  const { seed } = request.sampling;
  return {
    ...request,
    messages: withPostscript(request.messages, note),
    sampling: { ...request.sampling, seed: seed === undefined ? undefined : seed + attempt },
  };
}
