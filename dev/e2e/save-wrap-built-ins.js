// Wraps every built-in of the page in a function that only passes the call through, as monitoring
// scripts, extensions and frameworks do.
(() => {
  const { apply, construct, defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
  const { setPrototypeOf } = Object;
  const passThrough = (original) =>
    function (...args) {
      if (!new.target) return apply(original, this, args);
      return construct(original, args, new.target);
    };

  // Syntax makes instances of the language's own classes, so only those of the web can be replaced.
  const WEB_CLASS =
    /Blob|File|URL|Stream|Event$|Request|Response|Text|Abort|Node|Document|Element$/;

  const changes = [];
  function wrapMembers(owner) {
    for (const key of ownKeys(owner)) {
      const member = getOwnPropertyDescriptor(owner, key);
      if (!member.configurable || key === 'constructor' || key === 'eval') continue;
      for (const part of ['value', 'get', 'set']) {
        const original = member[part];
        if (typeof original !== 'function') continue;
        if (original.prototype && !(owner === window && WEB_CLASS.test(key))) continue;
        member[part] = passThrough(original);
        if (!original.prototype) continue;
        setPrototypeOf(member[part], original).prototype = original.prototype;
        changes.push([original.prototype, 'constructor', { value: member[part] }]);
      }
      changes.push([owner, key, member]);
    }
  }

  for (const key of ownKeys(window)) {
    const { value } = getOwnPropertyDescriptor(window, key);
    if (!/^[A-Z]/.test(String(key)) || Object(value) !== value) continue;
    wrapMembers(value);
    if (value.prototype) wrapMembers(value.prototype);
  }
  wrapMembers(window);
  for (let index = 0; index < changes.length; index++) apply(defineProperty, null, changes[index]);
})();
