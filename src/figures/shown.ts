export * from '../workflow/shown.js';
