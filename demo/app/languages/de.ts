/** German, model-translated. */
export default {};
