// Has only the `on…` handlers (moxiecode/moxie#149).
plantInReaders((reader) => (reader.addEventListener = undefined));
