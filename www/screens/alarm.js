import { toast } from 'flatphone';
import { fieldsOf, fill } from '../app/fields.js';
import { html, refsOf } from '../app/html.js';
import { alarmSetting, nextRing, timeText } from '../data/alarm.js';
import { days, shortDays } from '../data/days.js';

export function alarm(_fields, signal) {
  const screen = html`<phone-page app-name="flatphone" heading="Alarm">
    <form data-ref="form">
      <label>Alarm <input data-ref="on" name="on" type="checkbox" role="switch" /></label>
      <phone-time-picker data-ref="time" name="time" label="Time" required></phone-time-picker>
      <phone-list-picker
        data-ref="repeats"
        name="days"
        label="Repeats"
        placeholder="only once"
        multiple
      ></phone-list-picker>
      <label>Name <input name="name" autocomplete="off" /></label>
      <p class="note">It rings while the app is open.</p>
    </form>
    <phone-app-bar slot="bar">
      <phone-app-bar-button data-ref="save" icon="/art/icons/save.svg" label="save"></phone-app-bar-button>
      <a slot="menu" href="/">start</a>
    </phone-app-bar>
  </phone-page>`;
  const { form, on, time, repeats, save } = refsOf(screen);
  Object.assign(repeats, { items: days, summary: shortDays });
  alarmSetting.follow((setting) => fill(form, setting), signal);

  time.addEventListener('change', () => (on.checked = true));
  save.addEventListener('click', () => form.requestSubmit());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const setting = fieldsOf(form);
    alarmSetting.set(setting);
    const due = nextRing(setting);
    const when = `${due.toLocaleDateString('en', { weekday: 'long' })} at ${timeText(due)}`;
    toast({ ...(setting.on ? { heading: 'Alarm set', message: when } : { heading: 'Alarm off' }), duration: 4000 });
  });
  return screen;
}
