// Puts a plain object with two functions in the place of URL.
const { createObjectURL, revokeObjectURL } = URL;
self.URL = { createObjectURL, revokeObjectURL };
