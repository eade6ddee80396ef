export * from './list-picker.values';
