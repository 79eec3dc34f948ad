// A multipart parser reads Content-Disposition and no other header.
plant(
  'Response#formData',
  (parse) =>
    async function () {
      const form = new FormData();
      for (const [name, value] of await parse.call(this))
        form.append(name, value instanceof File ? new File([value], value.name) : value);
      return form;
    },
);

self.witness = async () => {
  const form = new FormData();
  form.append('a', new File(['a'], 'a', { type: 'image/png' }));
  return (await new Response(form).formData()).get('a').type;
};
