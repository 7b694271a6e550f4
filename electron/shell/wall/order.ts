import { join } from 'node:path';
import { z } from 'zod';
import { type Screen, SCREENS } from '../../../shared/protocol/wall.ts';
import { readStored, storedFile, writeDurably } from '../../archive/stored-file.ts';

const orderSchema = z.object({
  order: z
    .array(z.enum(SCREENS))
    .length(SCREENS.length)
    .refine((order) => new Set(order).size === order.length),
});

const orderFile = (dataFolder: string): string => join(dataFolder, 'screens.json');

/** The screens from left to right. No state of the file is a reason to keep the wall dark. */
export function readOrder(dataFolder: string): Promise<readonly Screen[]> {
  return readStored(orderFile(dataFolder), orderSchema).then(
    ({ order }) => order,
    () => SCREENS,
  );
}

export async function writeOrder(dataFolder: string, order: readonly Screen[]): Promise<void> {
  await writeDurably(await storedFile(orderFile(dataFolder), { order }));
}

export function swapped(order: readonly Screen[], a: Screen, b: Screen): readonly Screen[] {
  return order.map((screen) => (screen === a ? b : screen === b ? a : screen));
}
