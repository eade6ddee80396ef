import { PhoneRoutes, usePhonePage } from 'flatphone/react-router';
import { PhoneRouterView, usePhonePage as useVuePage } from 'flatphone/vue-router';
import { useRef } from 'react';
import { Route } from 'react-router';
import { h } from 'vue';

function Mail() {
  const { state, frame } = usePhonePage<{ draft: string }>();
  // @ts-expect-error A draft is text.
  state.draft = 1;
  return <button onClick={() => frame.back('/')}>{state.draft}</button>;
}

export function App() {
  const frame = useRef<HTMLPhoneFrameElement>(null);
  return (
    <PhoneRoutes ref={frame} keep={2} onPhoneNavigate={({ detail }) => detail.url.pathname}>
      <Route path="/" element={<Mail />} />
    </PhoneRoutes>
  );
}

// @ts-expect-error The router has the base.
export const based = <PhoneRoutes base="/app" />;

export const view = h(PhoneRouterView, { keep: 2 });
export const isCurrent: boolean = useVuePage().isCurrent.value;
