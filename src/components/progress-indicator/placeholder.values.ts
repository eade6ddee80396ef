export * from './progress-indicator.values';
