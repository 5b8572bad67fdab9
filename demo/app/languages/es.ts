/** Spanish, model-translated. */
export default {};
