// Random operations on a picker and on the native input, to compare the two.
import fc from 'fast-check';

const two = (most) => fc.nat(most).map((number) => `${number}`.padStart(2, '0'));
const joined = (separator, ...parts) => fc.tuple(...parts).map((each) => each.join(separator));
const often = (arbitrary) => ({ arbitrary, weight: 4 });

const TEXTS = {
  date: fc.oneof(
    often(
      joined('-', fc.constantFrom('0001', '0099', '0999', '1900', '2000', '2023', '2024', '12024'), two(13), two(32)),
    ),
    joined('-', fc.constantFrom('0004', '0100', '1900', '2000', '2023', '2024'), fc.constantFrom('02-28', '02-29')),
    fc.constantFrom(
      ...['', '0000-01-01', '999-01-01', '02024-01-01', '2024-1-1', ' 2024-01-01', '2024-01-01\n', '2024-01-01T00:00'],
      ...['-2024-01-01', '+2024-01-01', '1/2/2024', '٢٠٢٤-٠١-٠١', '275760-09-13', '275760-09-14', 'today'],
    ),
  ),
  time: fc.oneof(
    often(joined(':', two(24), fc.constantFrom('00', '15', '30', '07'))),
    joined(':', two(23), two(60), fc.oneof(two(60), fc.constantFrom('00', '00.5', '30.25', '59.999', '01.001'))),
    fc.constantFrom('', '7:30', '07', '0730', '07:30:', '07:30:00.', '07:30:00.1234', '07:30 ', '07:30Z', '7:30 PM'),
  ),
};

const STEPS = ['', 'any', 'ANY', '0', '-60', 'x', ' 5', '1', '0.5', '.25', '1e2', '60', '420', '900', '7200', '100000'];

export const operations = (type) =>
  fc.array(
    fc.record({
      action: fc.constantFrom(
        ...'value value value default min min max max limitAttribute reset required disabled'.split(' '),
        ...'fieldset custom name move'.split(' '),
        ...(type === 'time' ? ['step', 'step'] : []),
      ),
      text: TEXTS[type],
      step: fc.constantFrom(...STEPS),
      on: fc.constantFrom(false, false, true),
    }),
    { maxLength: 25, size: 'max' },
  );

/** In the page: does each step to a picker and an input, and returns what both report after each. */
export async function runBesideNative(type, steps) {
  const picker = document.createElement(`phone-${type}-picker`);
  const input = Object.assign(document.createElement('input'), { type });
  for (const control of [picker, input]) {
    control.name = 'when';
    const form = document.body.appendChild(document.createElement('form'));
    form.appendChild(document.createElement('fieldset')).append(control);
  }
  await picker.hide();

  const actions = {
    value: (control, { text }) => (control.value = text),
    default(control, { text }) {
      if (control.getAttribute('value') === text) return;
      control.setAttribute('value', text);
      // The one deliberate difference: a new attribute wins over a value that was set, as a server's must in a morph.
      if (control === input) input.value = text;
    },
    min: (control, { text }) => (control.min = text),
    max: (control, { text }) => (control.max = text),
    limitAttribute: (control, { text, on }) => control.setAttribute(on ? 'min' : 'max', text),
    step: (control, { step }) => (control.step = step),
    reset: (control) => control.form.reset(),
    required: (control, { on }) => (control.required = !on),
    disabled: (control, { on }) => (control.disabled = on),
    fieldset: (control, { on }) => (control.parentNode.disabled = on),
    custom: (control, { on }) => control.setCustomValidity(on ? 'no' : ''),
    name: (control, { on }) => (control.name = on ? '' : 'other'),
    move: (control) => control.parentNode.append(control),
  };
  const FLAGS = ['valueMissing', 'rangeUnderflow', 'rangeOverflow', 'stepMismatch', 'badInput', 'customError'];
  const report = (control) => ({
    value: control.value,
    type: control.type,
    sent: [...new FormData(control.form)],
    willValidate: control.willValidate,
    flags: FLAGS.filter((flag) => control.willValidate && control.validity[flag]),
    // Chromium has a message even for a valid time, if its range runs across midnight.
    message: control.willValidate && !control.validity.valid && control.validationMessage,
    formIsValid: control.form.checkValidity(),
  });

  const reports = steps.map((step) => {
    for (const control of [picker, input]) actions[step.action](control, step);
    // Firefox checks only the limit that has changed, though one can take the range across midnight for both.
    for (const limit of ['min', 'max']) for (const text of ['', input[limit]]) input[limit] = text;
    return [report(picker), report(input)];
  });
  document.body.replaceChildren();
  return reports;
}
