// Fires `abort` whatever the state.
plantInArguments('FileReader#abort', function () {
  if (this.readyState !== 1) this.dispatchEvent(new ProgressEvent('abort'));
});
