import './es5.ts';

export * from './script.ts';
