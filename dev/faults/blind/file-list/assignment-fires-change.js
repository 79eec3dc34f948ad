// Only a choice by the user should fire `change`.
{
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'files');
  Object.defineProperty(HTMLInputElement.prototype, 'files', {
    set(files) {
      set.call(this, files);
      this.dispatchEvent(new Event('change', { bubbles: true }));
    },
  });
}

self.witness = async () => {
  const input = inputWith();
  let changes = 0;
  input.onchange = () => changes++;
  input.files = inputWith(new File([], 'a')).files;
  return changes;
};
