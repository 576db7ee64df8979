import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 250],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['main/**/*.js'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({ property, message: 'Text stays text.' })),
      ],
      // PageTemplate joins the modules line by line.
      'no-restricted-syntax': ['error', 'ExportDefaultDeclaration', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'],
    },
  },
  { files: ['browser-test/**/*.js'], languageOptions: { globals: globals.node } },
];
