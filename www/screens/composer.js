import { toast } from 'flatphone';
import { fieldsOf, fill } from '../app/fields.js';
import { html, refsOf } from '../app/html.js';
import { contacts } from '../data/people.js';

const BLANK = { to: '', subject: '', text: '', date: '' };

/** The flyout in which a message is written. Nothing is really sent. */
export function createComposer() {
  const element = html`<phone-flyout heading="new message">
    <form data-ref="form">
      <phone-list-picker
        data-ref="to"
        name="to"
        label="To"
        placeholder="choose someone"
        required
        searchable
      ></phone-list-picker>
      <label>Subject <input name="subject" autocomplete="off" /></label>
      <label>Message <textarea name="text" rows="4" required></textarea></label>
      <phone-date-picker data-ref="date" name="date" label="Send on" placeholder="now"></phone-date-picker>
      <button>send</button>
    </form>
  </phone-flyout>`;
  const { form, to, date } = refsOf(element);
  let opened;

  element.strings = { question: 'Discard this message?', keep: 'keep writing' };
  form.addEventListener('input', () => (element.unsaved = JSON.stringify(fieldsOf(form)) !== opened));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    element.hide();
    toast({ heading: date.value ? 'Scheduled' : 'Sent', message: `to ${to.value}`, duration: 4000 });
  });

  /** @param draft Any of `to`, `subject` and `text`. */
  function open(draft = {}) {
    to.items = [...new Set([draft.to, ...contacts.map(({ name }) => name)])].filter(Boolean);
    // Swedish writes a date as the picker's value does.
    date.min = new Date().toLocaleDateString('sv');
    fill(form, { ...BLANK, ...draft });
    opened = JSON.stringify(fieldsOf(form));
    element.unsaved = false;
    element.show();
  }
  return { element, open };
}
