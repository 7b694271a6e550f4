const HIDDEN = '[hidden]';

/** Shorter values are placeholders such as "none", and hiding them would garble ordinary words. */
const SHORTEST_SECRET = 6;

/** Secrets that we were never told of: an old key, or one that a service echoes in part. */
const LOOKS_SECRET = [
  /\b(?:sk-|AIza)[\w*.-]{12,}/g,
  /(?<=\bBearer )[\w.~+/=-]{8,}/gi,
  /(?<=[?&](?:api_?key|key|token|access_token)=)[^\s&"]+/gi,
  /(?<=:\/\/)[^\s/@"]{1,200}(?=@)/g,
];

export function redact(text: string, secrets: readonly string[]): string {
  const known = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)])
    .sort((a, b) => b.length - a.length);
  return [...known, ...LOOKS_SECRET].reduce<string>(
    (result, secret) => result.replaceAll(secret, HIDDEN),
    text,
  );
}
