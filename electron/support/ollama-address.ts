const DEFAULT_PORT = '11434';

/** Ollama listens on IPv4 loopback, and these are addresses to listen on rather than to call. */
const LOOPBACK_ALIASES = new Set(['localhost', '0.0.0.0', '[::]']);

/**
 * Reads an address as people write it, and as OLLAMA_HOST takes it: `studio`, `studio:11500`,
 * `:11500`, `[::1]` or a URL. Plain HTTP with no port means Ollama's port, not 80.
 */
export function normaliseOllamaAddress(text: string): string {
  const written = text.replace(/^[\s"'“”‘’]+|[\s"'“”‘’]+$/g, '');
  const [, scheme = 'http', authority = '', path = ''] =
    /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/]*)(.*)$/is.exec(written) ?? [];
  if (authority.includes('@'))
    throw new Error('An Ollama address cannot hold a user name or password. Set a key instead.');

  const bareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:]*$/i.test(authority);
  const host = bareIpv6 ? `[${authority}]` : authority.replace(/^(?=:|$)/, '127.0.0.1');
  const candidate = `${scheme}://${host}${path}`;
  if (!/^https?$/i.test(scheme) || !URL.canParse(candidate))
    throw new Error(`"${written}" is not an address. Write it like 127.0.0.1:${DEFAULT_PORT}.`);

  const url = new URL(candidate);
  if (LOOPBACK_ALIASES.has(url.hostname)) url.hostname = '127.0.0.1';
  if (url.protocol === 'http:' && !/:\d+$/.test(host)) url.port = DEFAULT_PORT;
  const port = url.protocol === 'http:' && url.port === '' ? ':80' : '';
  return url.origin + port + url.pathname.replace(/(\/(api(\/\w+)?|v1))?\/*$/, '');
}
