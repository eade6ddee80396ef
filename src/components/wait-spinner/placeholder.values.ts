export * from './wait-spinner.values';
