// A form that asks before it is left, with React Router's own blocker and no frame. blocker-vue.js is the same app.
import { interceptLinks } from 'flatphone/links';
import { messageBox } from 'flatphone/message-box';
import { PhoneFlyout, PhoneMessageBox, PhoneTile } from 'flatphone/react';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Link, RouterProvider, createBrowserRouter, createHashRouter } from 'react-router';
import { useBlocker, useLocation, useNavigate } from 'react-router';

const root = document.querySelector('#root');
const BUTTONS = ['discard', 'keep'];
window.answers = [];

function settle(blocker, answer) {
  window.answers.push(answer);
  if (answer === 'discard') blocker.proceed();
  else blocker.reset();
}

function AskByFunction({ blocker }) {
  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    messageBox({ heading: 'Discard?', buttons: BUTTONS }).then((answer) => settle(blocker, answer));
  }, [blocker]);
  return null;
}

const AskByElement = ({ blocker }) => (
  <PhoneMessageBox
    heading="Discard?"
    open={blocker.state === 'blocked'}
    onPhoneHide={({ detail }) => settle(blocker, detail.value)}
  >
    {BUTTONS.map((value) => (
      <button key={value} slot="buttons" value={value}>
        {value}
      </button>
    ))}
  </PhoneMessageBox>
);

function Form() {
  const blocker = useBlocker(true);
  // The router knows of a blocker by the third render.
  const [renders, setRenders] = useState(0);
  useEffect(() => setRenders(Math.min(renders + 1, 2)), [renders]);
  const Ask = root.dataset.box === 'element' ? AskByElement : AskByFunction;
  return (
    <>
      <output>{renders === 2 && blocker.state === 'unblocked' && 'form'}</output>
      <Link to="/">home</Link>
      <Ask blocker={blocker} />
    </>
  );
}

function Home() {
  const { search } = useLocation();
  const navigate = useNavigate();
  // As in docs/links.md.
  useEffect(() => interceptLinks(navigate), [navigate]);
  return (
    <>
      <output>home{search}</output>
      <Link to="/form">form</Link>
      <PhoneTile label="form" href="/form?from=tile#top" />
      <PhoneFlyout id="filter" heading="filter">
        <button onClick={() => navigate('?unread', { replace: true })}>unread</button>
      </PhoneFlyout>
    </>
  );
}

const create = root.dataset.history === 'hash' ? createHashRouter : createBrowserRouter;
const router = create([
  { path: '/', element: <Home /> },
  { path: '/form', element: <Form /> },
]);
createRoot(root).render(<RouterProvider router={router} />);
