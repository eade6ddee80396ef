// Random operations on a picker, beside a <select>.
import fc from 'fast-check';
import { BUILDS, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

/** In the page: does each step to a picker and a select, and returns what both report after each. */
async function compareWithSelect(multiple, steps) {
  const [picker, select] = ['phone-list-picker', 'select'].map((tag) => {
    const control = Object.assign(document.createElement(tag), { name: 'choice', multiple });
    const form = document.body.appendChild(document.createElement('form'));
    form.appendChild(document.createElement('fieldset')).append(control);
    return control;
  });
  await picker.hide();
  const all = (control) => [...control.querySelectorAll('option')];
  const at = (control, index) => all(control)[index % all(control).length];
  const put = (control, node, index) => (at(control, index) ? at(control, index).before(node) : control.append(node));
  const make = ({ value, label, selected, disabled }) =>
    Object.assign(new Option(label, value ?? undefined, selected, selected), { disabled });
  let waiting = [];

  const actions = {
    append: (control, step) => control.append(make(step)),
    insert: (control, step) => put(control, make(step), step.index),
    group(control, step) {
      const group = Object.assign(document.createElement('optgroup'), { label: 'group', disabled: step.on });
      control.appendChild(group).append(make(step));
    },
    remove: (control, { index }) => at(control, index)?.remove(),
    move: (control, { index }) => at(control, index) !== all(control).at(-1) && control.append(at(control, index)),
    relabel: (control, { index, label }) => at(control, index) && (at(control, index).textContent = label),
    disable: (control, { index, on }) => at(control, index) && (at(control, index).disabled = on),
    value(control, { value }) {
      control.value = value ?? 'absent';
      waiting = [value ?? 'absent'];
    },
    values(control, { values }) {
      if (!multiple) return;
      waiting = values;
      if (control === picker) picker.values = values;
      else select.selectedIndex = -1;
    },
    reset(control) {
      control.form.reset();
      waiting = [];
    },
    required: (control, { on }) => (control.required = on),
    disabled: (control, { on }) => (control.disabled = on),
    fieldset: (control, { on }) => (control.parentNode.disabled = on),
    custom: (control, { on }) => control.setCustomValidity(on ? 'no' : ''),
    name: (control, { value }) => (control.name = value ?? 'choice'),
  };

  /** The one deliberate difference: a value with no option yet is kept, and applies when one comes. */
  function keepWaitingValues() {
    if (!multiple && waiting.length) select.value = waiting[0];
    waiting = waiting.filter((value) => {
      const option = all(select).find((candidate) => candidate.value === value);
      if (option) option.selected = true;
      return !option;
    });
  }

  const report = (control) => ({
    value: all(control).length ? control.value : '',
    chosen: [...control.selectedOptions].map(({ value, label }) => [value, label]),
    sent: [...new FormData(control.form)],
    type: control.type,
    index: control.selectedIndex,
    willValidate: control.willValidate,
    valid: control.form.checkValidity(),
    problem: control.willValidate && [
      control.validity.valueMissing,
      control.validity.customError,
      control.validationMessage,
    ],
  });

  const reports = steps.map((step) => {
    for (const control of [picker, select]) actions[step.action](control, step);
    keepWaitingValues();
    return [report(picker), report(select)];
  });
  document.body.replaceChildren();
  return reports;
}

describe.each(BUILDS)('in the %s build', (_, script) => {
  test.each([false, true])('it reports what a <select> does after any operations (multiple: %s)', async (multiple) => {
    const page = await session.open('', { script });
    const value = fc.constantFrom('', 'a', 'b', 'c', 'two words', ' padded ', '1');
    const rarely = fc.constantFrom(false, false, false, true);
    const step = fc.record({
      action: fc.constantFrom(
        ...'append append append insert insert group remove move relabel disable value value values reset'.split(' '),
        ...'required required disabled fieldset custom name'.split(' '),
      ),
      index: fc.nat(9),
      value: fc.option(value, { freq: 4 }),
      values: fc.uniqueArray(value, { maxLength: 3 }),
      label: fc.constantFrom('a', 'Same', ' Spaced  out ', ''),
      selected: rarely,
      disabled: rarely,
      on: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
        for (const [picker, select] of await page.evaluate(compareWithSelect, multiple, steps))
          expect(picker).toEqual(select);
      }),
      { seed: 8, numRuns: 200 },
    );
  });
});
