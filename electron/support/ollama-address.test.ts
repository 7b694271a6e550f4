import { expect, test } from 'vitest';
import { normaliseOllamaAddress } from './ollama-address.ts';

test.each([
  ['', 'http://127.0.0.1:11434'],
  ['localhost', 'http://127.0.0.1:11434'],
  ['0.0.0.0:11500', 'http://127.0.0.1:11500'],
  [':11500', 'http://127.0.0.1:11500'],
  [' “Studio.local” ', 'http://studio.local:11434'],
  ['HTTP://studio/', 'http://studio:11434'],
  ['http://studio:80', 'http://studio:80'],
  ['https://studio/ollama/', 'https://studio/ollama'],
  ['studio:11434/api/chat', 'http://studio:11434'],
  ['http://studio:11434/v1/', 'http://studio:11434'],
  ['::1', 'http://[::1]:11434'],
  ['[::1]:9', 'http://[::1]:9'],
])('%j means %s', (written, address) => {
  expect(normaliseOllamaAddress(written)).toBe(address);
  expect(normaliseOllamaAddress(address)).toBe(address);
});

test.each(['my mac', 'studio:99999', 'ftp://studio'])('%j is refused by name', (written) => {
  expect(() => normaliseOllamaAddress(written)).toThrow(`"${written}" is not an address`);
});

test('a password is refused without being repeated', () => {
  expect(() => normaliseOllamaAddress('http://me:hunter2@studio')).toThrow(
    /^(?!.*hunter2).*password/,
  );
});
