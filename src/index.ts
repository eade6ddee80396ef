export type * from './components';
