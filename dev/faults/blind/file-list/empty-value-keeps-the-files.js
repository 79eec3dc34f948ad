// A wrapper of `value` swallows the assignment that clears a file input.
{
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  Object.defineProperty(HTMLInputElement.prototype, 'value', {
    set(value) {
      if (this.type !== 'file' || value) set.call(this, value);
    },
  });
}

self.witness = async () => {
  const input = inputWith(new File([], 'a'));
  input.value = '';
  return input.files.length;
};
