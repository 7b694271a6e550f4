import { z } from 'zod';
import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import { strikesFile } from './layout.ts';
import { readStored, storedFile, unlessDamaged, writeDurably } from './stored-file.ts';

/** The ids that the operator has taken off the wall. The generations themselves stay whole. */
export type Strikes = ExhibitStatus['struck'];

export const NO_STRIKES: Strikes = { words: [], turns: [] };

const strikesSchema = z.object({ words: z.array(z.string()), turns: z.array(z.string()) });

export async function readStrikes(runFolder: string): Promise<Strikes> {
  return (
    (await readStored(strikesFile(runFolder), strikesSchema).catch(unlessDamaged)) ?? NO_STRIKES
  );
}

export async function writeStrikes(runFolder: string, strikes: Strikes): Promise<void> {
  await writeDurably(await storedFile(strikesFile(runFolder), strikes));
}
