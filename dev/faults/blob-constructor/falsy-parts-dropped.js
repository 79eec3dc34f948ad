// Leaves out the parts that look empty.
plantInParts((part) => part || '');
