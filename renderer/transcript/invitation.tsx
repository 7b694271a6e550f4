import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';

/** A QR code for the phone page. */
export default function Invitation({ address }: { address: string }): ReactNode {
  const { size, data } = useMemo(() => encode(address, { border: 3 }), [address]);
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <figure className="invitation">
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={address}>
        <path d={squares.join('')} />
      </svg>
      <figcaption>Take it with you</figcaption>
    </figure>
  );
}
