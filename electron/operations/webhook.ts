import { hostname } from 'node:os';
import { unescape } from 'node:querystring';
import type { SettingsStore } from '../settings/store.ts';
import type { DatedProblem } from './problems.ts';
import { redact } from './redact.ts';

const TIMEOUT_MILLISECONDS = 10_000;

export type WebhookSettings = Pick<SettingsStore, 'current' | 'secrets'>;

interface Alert extends DatedProblem {
  state: 'open' | 'ended' | 'test';
}

/** Slack, Teams and Mattermost read `text`, and Discord reads `content`. */
function bodyOf(title: string, { state, key, message, remedy, since }: Alert): object {
  const news = state === 'ended' ? `This is over: ${message}` : `${message} ${remedy}`;
  const text = `${title} on ${hostname()}: ${news}`;
  const began = new Date(since).toISOString();
  return { format: 1, text, content: text.slice(0, 2000), state, key, message, remedy, began };
}

/** Rejects with a sentence for the operator, which never holds the address. */
export async function postAlert(
  settings: WebhookSettings,
  alert: Alert,
  cancel?: AbortSignal,
): Promise<void> {
  const { alerts, wall } = settings.current();
  if (!alerts.webhook) throw new Error('The settings name no webhook.');
  const url = new URL(alerts.webhook);
  const headers = new Headers({ 'content-type': 'application/json' });
  if (url.username) {
    // fetch refuses an address that holds a name and password.
    const login = unescape(`${url.username}:${url.password}`);
    headers.set('authorization', `Basic ${Buffer.from(login).toString('base64')}`);
    url.username = url.password = '';
  }
  const timeout = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body: redact(JSON.stringify(bodyOf(wall.title, alert)), settings.secrets()),
    redirect: 'manual',
    signal: cancel ? AbortSignal.any([cancel, timeout]) : timeout,
  }).catch(() => null);
  await response?.body?.cancel();
  if (response?.ok) return;
  const cause = response ? `it answered ${response.status}` : 'it could not be reached';
  throw new Error(`An alert was not delivered to the webhook: ${cause}.`);
}
