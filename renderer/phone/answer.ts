import { useEffect, useState } from 'react';

/** Long enough that a word typed at speed is one request. */
const TYPING_MILLISECONDS = 250;

const UNREACHABLE = 'The exhibit cannot be reached. Check that you are on the gallery’s network.';

interface Answer<T> {
  value?: T;
  error?: string;
}

async function ask<T>(address: string, signal: AbortSignal): Promise<Answer<T>> {
  try {
    const response = await fetch(address, { signal });
    const body: unknown = await response.json();
    return response.ok ? { value: body as T } : (body as { error: string });
  } catch {
    return { error: UNREACHABLE };
  }
}

/** The exhibit's answer to the latest address. The one before stays until it comes. */
export function useAnswer<T>(address: string | null): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  useEffect(() => {
    if (address === null) return;
    const asking = new AbortController();
    const timer = setTimeout(() => {
      void ask<T>(address, asking.signal).then((next) => {
        if (!asking.signal.aborted) setAnswer(next);
      });
    }, TYPING_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [address]);
  return address === null ? {} : answer;
}
