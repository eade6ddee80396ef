export { PhoneIcon } from './generated/phone-icon';
export { PhoneProgressIndicator } from './generated/phone-progress-indicator';
export { PhoneTile } from './generated/phone-tile';
export { PhoneTileGrid } from './generated/phone-tile-grid';
export { PhoneWaitSpinner } from './generated/phone-wait-spinner';
export { PhoneListPicker } from './list-picker';
