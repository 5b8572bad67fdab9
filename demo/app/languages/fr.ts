/** French, model-translated. */
export default {};
