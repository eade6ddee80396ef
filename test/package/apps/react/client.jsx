import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as pages from './pages.jsx';

const root = document.getElementById('root');
const Page = pages[root.dataset.page];
const app = (
  <StrictMode>
    <Page />
  </StrictMode>
);

// A test starts hydration itself, once the tags have upgraded and changed.
if (root.firstChild) window.hydrate = () => void hydrateRoot(root, app);
else createRoot(root).render(app);
