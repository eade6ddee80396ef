'use client';

import { PhoneListPicker } from 'flatphone/react';
import { useEffect, useState } from 'react';

export function City() {
  const [city, setCity] = useState();
  useEffect(() => setCity('Lima'), []);
  return (
    <>
      <PhoneListPicker
        id="city"
        label="city"
        items={['Oslo', 'Lima']}
        value={city}
        onPhoneChange={(event) => setCity(event.detail.value)}
      />
      <output>{city}</output>
    </>
  );
}
