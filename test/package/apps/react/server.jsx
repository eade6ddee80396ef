import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { Everything } from './pages.jsx';

process.stdout.write(
  renderToString(
    <StrictMode>
      <Everything />
    </StrictMode>,
  ),
);
