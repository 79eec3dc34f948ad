// Gives every File the empty path of one that a script made.
plant('File#webkitRelativePath', () => () => '');
