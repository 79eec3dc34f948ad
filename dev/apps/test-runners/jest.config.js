const setups = require('./setups.js');

const ENVIRONMENTS = {
  'jest-29': 'jest-environment-jsdom-29',
  'jest-30': 'jest-environment-jsdom',
  'jest-fixed-jsdom': 'jest-fixed-jsdom',
};
const runner = process.env.RUNNER;

module.exports = {
  testTimeout: Number(process.env.TEST_TIMEOUT ?? 5000),
  projects: setups.map(({ name, setupFiles, fileSaver }) => ({
    displayName: name,
    testEnvironment: ENVIRONMENTS[runner],
    testMatch: [`<rootDir>/tests/${name}.test.js`],
    setupFiles,
    moduleNameMapper: { '^file-saver$': require.resolve(fileSaver) },
    // MSW asks for these two: its build for Node, and its dependencies that are only ES modules.
    testEnvironmentOptions: { customExportConditions: [''] },
    transform: { '\\.m?js$': runner === 'jest-29' ? babelJestOf('jest-29') : babelJestOf('jest') },
    transformIgnorePatterns: ['/node_modules/(?!(rettime|until-async|@open-draft)/)'],
  })),
};

/** Two versions of Jest are installed, each with its own transformer. */
function babelJestOf(jest) {
  const from = (path, name) => require.resolve(name, { paths: [path] });
  return ['jest-cli', 'jest-config', 'babel-jest'].reduce(from, require.resolve(jest));
}
