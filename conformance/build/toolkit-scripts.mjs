/** The toolkit's own bundles, which run inside the engine under test. */
export default [];
