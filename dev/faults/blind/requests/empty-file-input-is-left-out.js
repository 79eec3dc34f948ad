// A workaround for Safari 11 removes the entry of a file input with no file.
plant(
  'FormData',
  (FormData) =>
    new Proxy(FormData, {
      construct(target, args, derived) {
        const form = Reflect.construct(target, args, derived);
        for (const [name, value] of [...form])
          if (value.name === '' && !value.size) form.delete(name);
        return form;
      },
    }),
);
FormData.prototype.constructor = FormData;

self.witness = async () => {
  document.body.innerHTML = '<form><input type="file" name="a"></form>';
  return new FormData(document.forms[0]).has('a');
};
