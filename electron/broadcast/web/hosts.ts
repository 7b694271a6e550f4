import { hostname, networkInterfaces } from 'node:os';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/** This machine's addresses on the networks it has joined. They can change while the show runs. */
export function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}

/** Refusing other names stops a web page from reaching the server by pointing its own name here. */
export function isOwnHost(header: string | undefined, network: boolean): boolean {
  const name = header?.toLowerCase().replace(/:\d+$/, '') ?? '';
  if (LOOPBACK_NAMES.includes(name)) return true;
  if (!network) return false;
  const machine = hostname()
    .toLowerCase()
    .replace(/\.local$/, '');
  return [machine, `${machine}.local`, ...networkAddresses()].includes(name);
}
