import { PhoneListPicker } from 'flatphone/react';
import { PhoneRoutes } from 'flatphone/react-router';
import { Link, Route, useBlocker } from 'react-router';

function Form() {
  window.blocker = useBlocker(true);
  return (
    <main>
      <output>form</output>
      <input aria-label="draft" />
      <PhoneListPicker label="city" items={['Oslo', 'Lima']} />
      <Link to="/sent">send</Link>
    </main>
  );
}

export const Component = () => (
  <PhoneRoutes>
    <Route path="/" element={<Form />} />
    <Route path="/sent" element={<output>sent</output>} />
  </PhoneRoutes>
);
