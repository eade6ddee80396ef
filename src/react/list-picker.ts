'use client';

// Adds to the generated wrapper what React gives a <select>: a controlled value, a default value and onChange.
import * as React from 'react';
import { useBrowserLayoutEffect, useListeners } from './create-component';
import { PhoneListPicker as Picker } from './generated/phone-list-picker';

type Value = string | number;

interface ChoiceProps {
  /** Holds the choice at this value, whatever the user or a form reset does. `null` holds it at nothing. */
  value?: Value | null;
  /** As `value`, for a multiple choice. */
  values?: readonly Value[];
  /** The first choice of a picker that is not controlled, and what a form reset returns it to. */
  defaultValue?: Value | readonly Value[];
  /** The user changed the choice. This is the DOM event, in React 18 too. */
  onChange?: (event: Event & { target: HTMLPhoneListPickerElement }) => void;
  /** The id of the form that it belongs to, if it is not inside it. */
  form?: string;
}

type PickerProps = Omit<React.ComponentPropsWithoutRef<typeof Picker>, keyof ChoiceProps> & ChoiceProps;
type ControlledPicker = React.ForwardRefExoticComponent<PickerProps & React.RefAttributes<HTMLPhoneListPickerElement>>;

const listOf = (choice: Value | readonly Value[] | null | undefined): string[] | undefined =>
  choice === undefined ? undefined : [choice ?? []].flat().map(String);

function choose(picker: HTMLPhoneListPickerElement | null, values?: string[]): void {
  const same = (now: string[]): boolean =>
    now.length === values!.length && now.every((value, i) => value === values![i]);
  if (picker && values && !same(picker.values)) picker.values = values;
}

/** Calls `restore` after the picker's form has been reset. */
function useAfterReset(picker: React.RefObject<HTMLPhoneListPickerElement | null>, restore: () => void): void {
  const latest = React.useRef(restore);
  useBrowserLayoutEffect(() => {
    latest.current = restore;
  });
  useBrowserLayoutEffect(() => {
    const root = picker.current!.getRootNode();
    const onReset = (event: Event): void => {
      if (event.target !== picker.current?.form) return;
      // The event comes before the reset. When a button sends it, so do microtasks, while it is still being dispatched.
      const whenDone = (): unknown =>
        event.eventPhase ? setTimeout(whenDone) : event.defaultPrevented || latest.current();
      queueMicrotask(whenDone);
    };
    root.addEventListener('reset', onReset, true);
    return () => root.removeEventListener('reset', onReset, true);
  }, []);
}

export const PhoneListPicker: ControlledPicker = /*@__PURE__*/ React.forwardRef<
  HTMLPhoneListPickerElement,
  PickerProps
>(function PhoneListPicker({ value, values, defaultValue, onChange, ...props }, ref) {
  const picker = React.useRef<HTMLPhoneListPickerElement>(null);
  const held = listOf(values ?? value);
  const [first] = React.useState(() => held ?? listOf(defaultValue));
  const [, render] = React.useReducer((count: number) => count + 1, 0);

  useBrowserLayoutEffect(() => choose(picker.current, first), []);
  useBrowserLayoutEffect(() => choose(picker.current, held));
  useAfterReset(picker, () => choose(picker.current, held ?? listOf(defaultValue)));
  // A change that the app does not take up renders nothing, so one more render is what undoes it.
  useListeners(picker, { change: onChange, phoneChange: held && render });
  React.useImperativeHandle(ref, () => picker.current!, []);

  // The attribute is for server-rendered HTML, which a form can send before React has hydrated it.
  return React.createElement(Picker, { ...props, value: props.multiple ? undefined : first?.[0], ref: picker });
});
