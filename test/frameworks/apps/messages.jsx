import * as Headless from '@headlessui/react';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { messageBox } from 'flatphone/message-box';
import { PhoneContextMenu, PhoneFlyout, PhoneListPicker, PhoneMessageBox } from 'flatphone/react';
import { toast } from 'flatphone/toast';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

window.log = [];
const note = (line) => window.log.push(line);

function Controlled() {
  const [open, setOpen] = useState(false);
  const [asking, setAsking] = useState(false);
  const [pressed, setPressed] = useState();
  const [, setCount] = useState(0);
  // As a store does, these render at once.
  const stopAsking = ({ detail }) => flushSync(() => (note(`answer ${detail.value}`), setAsking(false)));
  const forget = () => flushSync(() => setPressed(undefined));
  return (
    <>
      <button id="opener" onClick={() => setOpen(true)}>
        settings
      </button>
      <PhoneFlyout id="flyout" heading="settings" open={open} onPhoneHide={() => setOpen(Boolean(window.refuses))}>
        <PhoneListPicker id="picker" label="sync" mode="full" items={['hourly', 'daily']} />
        <button id="ask" onClick={() => setAsking(true)}>
          reset
        </button>
        {asking && (
          <PhoneMessageBox heading="reset?" open onPhoneHide={stopAsking}>
            <button slot="buttons" id="yes" onClick={() => (note('reset'), setCount((count) => count + 1))}>
              yes
            </button>
          </PhoneMessageBox>
        )}
        <PhoneContextMenu onPhoneShow={({ detail }) => setPressed(detail.value)} onPhoneHide={forget}>
          <button id="account" data-value="work">
            work
          </button>
          {pressed && (
            <button slot="menu" id="remove" onClick={() => note(`remove ${pressed}`)}>
              remove {pressed}
            </button>
          )}
        </PhoneContextMenu>
      </PhoneFlyout>
    </>
  );
}

function ControlledMenu() {
  const [open, setOpen] = useState(false);
  window.setOpen = setOpen;
  const follow = (next) => () => (note(next), window.refuses || setOpen(next));
  return (
    <PhoneContextMenu id="menu" open={open} onPhoneShow={follow(true)} onPhoneHide={follow(false)}>
      <button id="ask">item</button>
      <button slot="menu">first</button>
    </PhoneContextMenu>
  );
}

const DIALOGS = {
  Radix: ({ close, children }) => (
    <Radix.Root open onOpenChange={close}>
      <Radix.Portal>
        <Radix.Overlay>
          <Radix.Content aria-describedby={undefined}>
            <Radix.Title>order</Radix.Title>
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  ),
  MUI: ({ close, children }) => (
    <MuiDialog open onClose={close} transitionDuration={0}>
      {children}
    </MuiDialog>
  ),
  'Headless UI': ({ close, children }) => (
    <Headless.Dialog open onClose={close}>
      <Headless.DialogPanel>{children}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
};

const root = document.getElementById('root');
const Dialog = DIALOGS[root.dataset.library];
const message = 'word '.repeat(1000);

const inDialog = Dialog && (
  <Dialog close={() => note('dialog closed')}>
    <div style={{ paddingTop: 80 }}>
      <button id="ask" onClick={() => messageBox({ message, buttons: ['yes', 'no'] }).then(note)}>
        ask
      </button>
      <button id="tell" onClick={() => toast('sent').closed.then(note)}>
        tell
      </button>
      <PhoneContextMenu>
        <button id="item">item</button>
        <button slot="menu">first</button>
        <button slot="menu" id="second" onClick={() => note('second')}>
          second
        </button>
      </PhoneContextMenu>
    </div>
  </Dialog>
);

const Alone = root.dataset.library === 'menu' ? ControlledMenu : Controlled;
createRoot(root).render(<StrictMode>{inDialog ?? <Alone />}</StrictMode>);
