import type { Concern } from '../debate/concerns.ts';
import { DOUBTS_OF_SENSE } from './doubts-of-sense.ts';
import { DOUBTS_OF_TASTE } from './doubts-of-taste.ts';
import type { Exchange } from './voice.ts';

export const EXCHANGES: Record<Concern, Exchange> = { ...DOUBTS_OF_SENSE, ...DOUBTS_OF_TASTE };
