import { promisify } from 'node:util';
import x11 from 'x11';

export interface Size {
  width: number;
  height: number;
}
export interface Box extends Size {
  x: number;
  y: number;
}

const Z_PIXMAP = 2;
const ALL_PLANES = 0xffffffff;
const BYTES_PER_PIXEL = 4;

/** Reads what the monitors show straight from the X server, cheaply enough to do it every frame. */
export interface Camera {
  pixels(box: Box): Promise<Buffer>;
  /** Whether there is ink on a dark ground: the box is neither black nor white. */
  seesInk(box: Box): Promise<boolean>;
  close(): void;
}

export async function openCamera(display: string): Promise<Camera> {
  const { client, screen } = await promisify(x11.createClient)({ display, shm: false });
  const pixels: Camera['pixels'] = ({ x, y, width, height }) =>
    new Promise((resolve, reject) => {
      const done = (error: Error | null, image: { data: Buffer }) => {
        if (error) reject(error);
        else resolve(image.data);
        // Tells the client that the error has been dealt with.
        return true;
      };
      client.GetImage(Z_PIXMAP, screen[0].root, x, y, width, height, ALL_PLANES, done);
    });
  return {
    pixels,
    async seesInk(box) {
      const data = await pixels(box);
      let bright = 0;
      for (let green = 1; green < data.length; green += BYTES_PER_PIXEL) {
        if (data[green] > 100) bright++;
      }
      const share = bright / (box.width * box.height);
      return share > 0.001 && share < 0.3;
    },
    close: () => client.terminate(),
  };
}
