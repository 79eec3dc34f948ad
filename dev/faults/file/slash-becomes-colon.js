// Follows a step that the standard dropped (capricorn86/happy-dom#1789).
plantInArguments('File', (parts, name, options) =>
  typeof name === 'string' ? [parts, name.replaceAll('/', ':'), options] : null,
);
