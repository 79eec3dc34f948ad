// Loads `auto` and `retired` in each order, uses both, and uninstalls them in each order.
// ES5, since it runs on every engine.
(0, eval)('this').tryLoadOrders = function (sources) {
  var scope = (0, eval)('this');
  var NAMES = (
    'Audio Blob File FileReader FormData URL webkitURL navigator XMLHttpRequest DOMException Element ' +
    'HTMLElement HTMLAnchorElement HTMLCanvasElement HTMLImageElement HTMLMediaElement ' +
    'HTMLSourceElement HTMLScriptElement HTMLLinkElement HTMLIFrameElement'
  ).split(' ');
  // The two globals of the scripts, and the built-ins, which are no features and stay.
  var STAYING =
    /^(blobwright(Retired)?|__core-js_shared__|Promise|Symbol|atob|btoa|\w*Stream(Default\w+|BYOB\w+|Controller)?|\w+QueuingStrategy)$/;

  var owners = [['global', scope]];
  NAMES.forEach(function (name) {
    var owner = scope[name];
    if (owner) owners.push([name, owner]);
    if (owner && owner.prototype) owners.push([name + '#', owner.prototype]);
  });

  function describeAll() {
    var all = {};
    owners.forEach(function (pair) {
      // The global of jsdom or happy-dom lists a member only once it has been redefined.
      var unlisted = pair[1] === scope ? NAMES.concat('fetch') : [];
      Object.getOwnPropertyNames(pair[1])
        .concat(unlisted)
        .forEach(function (key) {
          if (pair[1] === scope && STAYING.test(key)) return;
          // Where DataView is missing, the built-ins also bridge this to the buffers of core-js.
          if (!scope.DataView && pair[0] + key === 'FileReader#result') return;
          var descriptor = Object.getOwnPropertyDescriptor(pair[1], key) || {};
          // PhantomJS describes an interface of its own even once that has been replaced.
          if (pair[1] === scope && descriptor.value) descriptor.value = scope[key];
          // Qt WebKit turns these two into getters when a global of its own is first redefined.
          if (pair[1] === scope && /^(window|document)$/.test(key))
            descriptor = { value: scope[key] };
          all[pair[0] + ' ' + key] = descriptor;
        });
    });
    return all;
  }

  function changesBetween(before, after) {
    function differs(key) {
      var fields = ['value', 'get', 'set', 'writable', 'enumerable', 'configurable'];
      return (
        !before[key] ||
        !after[key] ||
        fields.some(function (field) {
          var one = before[key][field];
          var other = after[key][field];
          return one !== other && (one === one || other === other);
        })
      );
    }
    return Object.keys(before).concat(Object.keys(after)).filter(differs);
  }

  /** Each call would overflow the stack if the two directions were built on each other. */
  function useBoth() {
    if (!scope.Uint8Array) return 'no typed arrays';
    var builder = new MSBlobBuilder();
    builder.append(new Blob(['abcdef']).slice(1, 6).webkitSlice(1).mozSlice(0, 3));
    var file = new File([builder.getBlob()], 'a', { lastModified: 7 });
    var url = URL.createObjectURL(file, { oneTimeOnly: true });
    var isFound = URL.getFromObjectURL(url) === file;
    URL.revokeObjectURL(url);
    webkitURL.revokeObjectURL(webkitURL.createObjectURL(file));
    var reader = new FileReader();
    reader.readAsText(file);
    reader.abort();
    var hasCode = reader.error.code === FileError.ABORT_ERR;
    return [file.fileSize, file.lastModified, +file.lastModifiedDate, isFound, hasCode].join();
  }

  function attempt(loadOrder, uninstallOrder) {
    var installations = {};
    var before = describeAll();
    loadOrder.forEach(function (name) {
      (0, eval)(sources[name]);
      installations[name] = scope[name].installation;
    });
    var used = useBoth();
    var patched = changesBetween(before, describeAll()).length > 0;
    var unavailable = installations.blobwrightRetired.unavailable.join();
    uninstallOrder.forEach(function (name) {
      installations[name].uninstall();
    });
    return {
      used: used,
      patched: patched,
      unavailable: unavailable,
      left: changesBetween(before, describeAll()),
    };
  }

  // Node and Deno turn some globals from getters into values when they are first read.
  Object.getOwnPropertyNames(scope).forEach(function (name) {
    if (/^[A-Z]/.test(name)) void scope[name];
  });

  // Deno adds globals when it first loads one of Node's modules.
  if (scope.Deno) process.getBuiltinModule('buffer');

  // The first attempt gives `retired` the bare engine, without core-js.
  var retiredFirst = ['blobwrightRetired', 'blobwright'];
  var autoFirst = ['blobwright', 'blobwrightRetired'];
  return [
    attempt(retiredFirst, retiredFirst),
    attempt(retiredFirst, autoFirst),
    attempt(autoFirst, retiredFirst),
    attempt(autoFirst, autoFirst),
  ];
};
