// Knows only the schemes of the network.
plantInArguments('FontFace', (family, source) => [family, source.replace('blob:', 'none:')]);
