// A mail app on PhoneRoutes. The root's data attributes choose the router. routers-vue.js is the same app.
import { PhoneFlyout, PhonePage, PhoneTile } from 'flatphone/react';
import { PhoneRoutes, usePhonePage } from 'flatphone/react-router';
import { StrictMode, createRef, lazy, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, HashRouter, MemoryRouter, RouterProvider } from 'react-router';
import { Link, Navigate, Route, createBrowserRouter, createHashRouter, createRoutesFromElements } from 'react-router';
import { useBlocker, useHref, useLoaderData, useLocation, useNavigate, useParams } from 'react-router';

const root = document.querySelector('#root');
const { kind, history, base } = root.dataset;
const isData = kind === 'data';
window.log = [];
window.frameRef = createRef();

const Loaded = () => <b>{useLoaderData()}</b>;

function Blocker() {
  window.blocker = useBlocker(true);
  return null;
}

function Screen({ name }) {
  const { id } = useParams();
  const location = useLocation();
  const navigate = useNavigate();
  const page = usePhonePage();
  const [draft, setDraft] = useState('');
  if (page.isCurrent) {
    Object.assign(window, { page, go: navigate, push: navigate });
    window.replace = (to, state) => navigate(to, { replace: true, state });
  }
  return (
    <PhonePage heading={id ? `${name} ${id}` : name} unsaved={draft === 'unsaved'}>
      <output>{location.pathname + location.search}</output>
      <i>{location.state}</i>
      {isData && <Loaded />}
      {location.search === '?blocks' && <Blocker />}
      <input aria-label="draft" value={draft} onChange={(event) => setDraft(event.target.value)} />
      <Link to="/mail/2">second</Link>
      <PhoneTile id="first" label="first" size="small" href={useHref('/mail/1')} />
      <PhoneTile id="old" label="old" size="small" href={useHref('/old')} />
      <PhoneFlyout heading="filter">
        <button onClick={() => navigate('?unread', { replace: true })}>unread</button>
      </PhoneFlyout>
      <div style={{ height: 3000 }} />
    </PhonePage>
  );
}

const Lazy = lazy(async () => ({ default: () => <Screen name="lazy" /> }));

/** It waits for `window.answer`, if a test has set that. */
const loader = async ({ params }) => (await window.answer, `loaded ${params.id ?? 'home'}`);
const routes = (
  <>
    <Route path="/" element={<Screen name="home" />} loader={loader} />
    <Route path="/mail/:id" element={<Screen name="mail" />} loader={loader} />
    <Route path="/lazy" element={<Lazy />} loader={loader} />
    <Route path="/old" element={<Navigate to="/mail/9" replace />} />
  </>
);
const frame = (
  <PhoneRoutes id="app" keep={4} ref={window.frameRef} onPhoneNavigate={({ detail }) => window.log.push(detail.back)}>
    {isData ? undefined : routes}
  </PhoneRoutes>
);

function app() {
  if (isData) {
    const create = history === 'hash' ? createHashRouter : createBrowserRouter;
    const all = [{ element: frame, hydrateFallbackElement: <p />, children: createRoutesFromElements(routes) }];
    return <RouterProvider router={create(all, { basename: base })} />;
  }
  const Router = { browser: BrowserRouter, hash: HashRouter, memory: MemoryRouter }[history];
  return <Router basename={base}>{frame}</Router>;
}

createRoot(root).render(<StrictMode>{app()}</StrictMode>);
