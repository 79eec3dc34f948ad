// Loads after Blobwright's script, since the cases judge every corner.
blobwright.install({ strict: true });
