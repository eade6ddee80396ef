// Runs in Vitest, in jsdom and in happy-dom. SAMPLES is each control's typical markup.
import { cleanup, fireEvent, render, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import 'flatphone';
import * as wrappers from 'flatphone/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const { PhoneListPicker } = wrappers;
const MANY = Array.from({ length: 200 }, (_, i) => `item ${i}`);
const SAMPLES = JSON.parse(process.env.SAMPLES);

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn'])
    vi.spyOn(console, level).mockImplementation((said) => complaints.push(`${said?.stack ?? said}`));
});
afterEach(() => {
  cleanup();
  document.body.replaceChildren();
  expect(complaints).toEqual([]);
});

const controlsIn = (root) => [...root.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('phone-'));
const allRendered = (root) =>
  waitFor(() => expect(controlsIn(root).filter((control) => !control.hasAttribute('hydrated'))).toEqual([]));

function mount(element) {
  const picker = render(element).container.querySelector('phone-list-picker');
  return [picker, within(picker.shadowRoot)];
}

test.each(Object.keys(SAMPLES))('the sample of %s mounts, and can be pressed and removed', async (name) => {
  document.body.innerHTML = SAMPLES[name];
  expect(controlsIn(document.body)).not.toEqual([]);
  await allRendered(document.body);
  const takesPresses = (element) => getComputedStyle(element).pointerEvents !== 'none';
  for (const control of controlsIn(document.body))
    await userEvent.click([...control.shadowRoot.children].findLast(takesPresses) ?? control);
});

test.each(Object.keys(wrappers))('%s mounts', async (name) => {
  const Wrapper = wrappers[name];
  const { container } = render(<Wrapper />);
  await allRendered(container);
  expect(container.firstChild.shadowRoot).not.toBeNull();
});

test('a tile shows its label', async () => {
  const tile = render(<wrappers.PhoneTile label="inbox" />).container.firstChild;
  await waitFor(() => expect(tile.shadowRoot.textContent).toContain('inbox'));
});

test('several items are ticked on the full page, after a search', async () => {
  const changed = vi.fn();
  const [picker, inside] = mount(
    <PhoneListPicker
      label="items"
      items={MANY}
      multiple
      searchable
      onChange={(event) => changed(event.target.values)}
    />,
  );
  await userEvent.click(await inside.findByRole('combobox', { name: 'items' }));
  await userEvent.click(await inside.findByRole('option', { name: 'item 2' }));
  fireEvent.input(inside.getByRole('combobox', { name: 'search' }), { target: { value: '150' } });
  await userEvent.click(await inside.findByRole('option', { name: 'item 150' }));
  await userEvent.click(inside.getByRole('button', { name: 'done' }));
  await waitFor(() => expect(changed.mock.calls).toEqual([[['item 2', 'item 150']]]));
  await waitFor(() => expect([picker.open, inside.queryByRole('listbox')]).toEqual([false, null]));
});

test.each([
  ['PhoneDatePicker', { min: '2026-01-01', defaultValue: '2025-06-01' }, 'month', '2/3/2027', '2027-02-03'],
  ['PhoneTimePicker', { min: '22:00', max: '06:00', defaultValue: '12:00' }, 'hour', '1145p', '23:45'],
])('%s is invalid out of range, is typed into, and closes on Escape', async (name, props, unit, typed, value) => {
  const Picker = wrappers[name];
  const changed = vi.fn();
  const { container } = render(<Picker label="when" {...props} onChange={(event) => changed(event.target.value)} />);
  const picker = container.firstChild;
  const inside = within(picker.shadowRoot);
  await userEvent.click(await inside.findByRole('combobox', { name: 'when' }));
  expect([picker.checkValidity(), picker.validity.rangeUnderflow]).toEqual([false, true]);
  const column = await inside.findByRole('spinbutton', { name: unit });
  for (const key of typed) fireEvent.keyDown(column, { key });
  await userEvent.click(inside.getByRole('button', { name: 'done' }));
  await waitFor(() => expect([changed.mock.calls, picker.checkValidity()]).toEqual([[[value]], true]));
  await picker.show();
  await userEvent.keyboard('{Escape}');
  await waitFor(() => expect([picker.open, inside.queryByRole('dialog')]).toEqual([false, null]));
});

test('a far item is reached by its letters, and Escape closes the list', async () => {
  const [picker, inside] = mount(<PhoneListPicker label="items" items={[...MANY, 'zebra']} />);
  const box = await inside.findByRole('combobox');
  fireEvent.keyDown(box, { key: 'z' });
  await userEvent.click(await inside.findByRole('option', { name: 'zebra' }));
  await waitFor(() => expect(picker.value).toBe('zebra'));
  await picker.show();
  await userEvent.keyboard('{Escape}');
  expect(picker.open).toBe(false);
});

test('option children, an outer label and validity work', async () => {
  const [picker, inside] = mount(
    <form>
      <label htmlFor="city">city</label>
      <PhoneListPicker id="city" name="city" required placeholder="choose">
        <optgroup label="Norway">
          <option value="osl" data-icon="flag.svg">
            Oslo
          </option>
        </optgroup>
      </PhoneListPicker>
    </form>,
  );
  await userEvent.click(await inside.findByRole('combobox', { name: 'city' }));
  expect([picker.checkValidity(), picker.validity.valueMissing]).toEqual([false, true]);
  await userEvent.click(await inside.findByRole('option', { name: 'Oslo' }));
  await waitFor(() => expect([picker.value, picker.checkValidity()]).toEqual(['osl', true]));
});
