// Sets Content-Type even where the caller has.
plantInArguments('XMLHttpRequest#send', function (body) {
  if (body?.type) this.setRequestHeader('Content-Type', body.type);
});
