declare module 'promise-polyfill' {
  const Ponyfill: PromiseConstructor;
  export default Ponyfill;
}
