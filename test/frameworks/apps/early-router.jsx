// A router that starts before flatphone has loaded, and so hears each `popstate` first.
import { createRoot } from 'react-dom/client';
import { RouterProvider, createBrowserRouter } from 'react-router';

const router = createBrowserRouter([
  { path: '*', hydrateFallbackElement: <p />, lazy: () => import('./early-router-pages.jsx') },
]);
createRoot(document.querySelector('#root')).render(<RouterProvider router={router} />);
