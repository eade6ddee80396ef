import 'flatphone/jsx';
import {
  PhoneIcon,
  PhoneListPicker,
  PhoneProgressIndicator,
  PhoneTile,
  PhoneTileGrid,
  PhoneWaitSpinner,
} from 'flatphone/react';
import { useRef } from 'react';
import { useForm } from 'react-hook-form';

export function Right() {
  const spinner = useRef<HTMLPhoneWaitSpinnerElement>(null);
  const picker = useRef<HTMLPhoneListPickerElement>(null);
  const { register } = useForm<{ city: string }>();
  return (
    <PhoneTileGrid columns={4} className="start" style={{ margin: 0 }}>
      <PhoneTile size="wide" count={3} images={['a.png']} onClick={(event) => event.currentTarget.next()} />
      <PhoneWaitSpinner ref={spinner} active onPhoneStopped={() => spinner.current?.start()} />
      <PhoneListPicker
        ref={picker}
        items={['a', { value: 'b', detail: 'c' }]}
        onChange={(event) => event.target.checkValidity()}
        onPhoneChange={(event) => event.detail.values.join(event.detail.value)}
      />
      <PhoneListPicker {...register('city', { required: true })} />
      <PhoneProgressIndicator active value={0.5} />
      <PhoneIcon src="a.svg" accent />
      <phone-tile size="small" plate-color="lime" />
      <phone-list-picker jump-list onphoneChange={(event) => event.detail.value} />
    </PhoneTileGrid>
  );
}

export const wrong = [
  // @ts-expect-error There is no such size.
  <PhoneTile size="huge" />,
  // @ts-expect-error There is no such prop.
  <PhoneWaitSpinner spinning />,
  // @ts-expect-error A method is not a prop.
  <PhoneWaitSpinner start={async () => {}} />,
  // @ts-expect-error The detail has no such field.
  <PhoneListPicker onPhoneChange={(event) => event.detail.index} />,
  // @ts-expect-error Items are a list.
  <PhoneListPicker items="a" />,
  // @ts-expect-error A spinner's ref has no such method.
  <PhoneWaitSpinner ref={(spinner) => void spinner?.next()} />,
  // @ts-expect-error Bare tags are checked too.
  <phone-tile size="huge" />,
];
