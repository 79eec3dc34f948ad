const { fileSaver, setupFiles, testFiles, testTimeout } = require('./setup.js');

const RUNNERS = {
  'jest-29': { jest: 'jest-29', testEnvironment: 'jest-environment-jsdom-29' },
  'jest-30': { jest: 'jest', testEnvironment: 'jest-environment-jsdom' },
  'jest-fixed-jsdom': { jest: 'jest', testEnvironment: 'jest-fixed-jsdom' },
};
const { jest, testEnvironment } = RUNNERS[process.env.RUNNER];

// Two versions of Jest are installed, each with its own transformer.
const resolveFrom = (path, name) => require.resolve(name, { paths: [path] });
const babelJest = [jest, 'jest-cli', 'jest-config', 'babel-jest'].reduce(resolveFrom, __dirname);

module.exports = {
  testEnvironment: process.env.SETUP === 'node' ? 'node' : testEnvironment,
  testMatch: testFiles,
  testTimeout,
  setupFiles,
  moduleNameMapper: { '^file-saver$': require.resolve(fileSaver) },
  // MSW asks for this. The other setups keep Jest's default, the condition `browser`.
  testEnvironmentOptions: process.env.SETUP === 'testing' ? { customExportConditions: [''] } : {},
  // Some dependencies of MSW are only ES modules.
  transform: { '\\.m?js$': babelJest },
  transformIgnorePatterns: ['/node_modules/(?!(rettime|until-async|@open-draft)/)'],
};
