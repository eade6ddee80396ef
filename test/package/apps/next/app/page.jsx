import { PhoneTile, PhoneTileGrid } from 'flatphone/react';
import { City } from './city.jsx';

// A server component: the wrappers are their own client boundary.
export default function Page() {
  return (
    <main>
      <PhoneTileGrid columns={6}>
        <PhoneTile size="wide" label="from the server" count={4} />
      </PhoneTileGrid>
      <City />
    </main>
  );
}
